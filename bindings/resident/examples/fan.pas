{ A fan of lines on any board. Start Turbo Pascal with VGVIS3 TURBO, and run this. }
program Fan;

{$I VGFX.INC}

var
  Rib: Integer;
  Turn: Real;

begin
  if not VgFound then Halt;
  if VgOpen = 0 then
  begin
    VgWindow(0, 0, 1000, 750);
    VgRect(0, 0, 1000, 750);
    for Rib := 0 to 36 do
    begin
      Turn := Rib * Pi / 36;
      VgColor(1 + Rib mod 7);
      VgLine(500, 100, 500 + Round(450 * Cos(Turn)), 100 + Round(550 * Sin(Turn)));
    end;
    VgColor(1);
    VgDisc(500, 100, 40);
    VgText(30, 690, 'A fan from Turbo Pascal');
    VgClose;
  end;
  VgReport;
end.
