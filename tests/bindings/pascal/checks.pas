{ Exercises the unit; a failed check ends the program with an error. }
program checks;

{$mode objfpc}{$H+}{$assertions on}

uses
  ctypes, SysUtils, vintgfx;

procedure CheckDrawing;
var
  G: Pvtgx;
  Size: Tvtgx_point;
  Basic: Tvtgx_basic;
begin
  G := VtgxOpen('png:size=40x30', '');
  Assert(vtgx_get_info(G)^.height = 30);
  vtgx_color(G, 3);
  VtgxFillPolygon(G, [VtgxPoint(0, 0), VtgxPoint(9, 0), VtgxPoint(0, 9)]);
  VtgxPolyline(G, []);
  Assert((vtgx_get_pixel(G, 4, 5) = 3) and (vtgx_get_pixel(G, 5, 5) = 0));
  vtgx_text_extent(G, 'äb', @Size);
  Assert(Size.x = 12);

  { Doubles pass, and the library's own overflow raises no Pascal exception. }
  vtgx_basic_attach(@Basic, G);
  vtgx_basic_plot(@Basic, 1, 1, VTGX_BASIC_DRAW);
  Assert(vtgx_get_pixel(G, 39, 29) = 3);
  vtgx_basic_map(@Basic, 0, 1e-9, 0, 1);
  vtgx_basic_plot(@Basic, 1e308, 1, VTGX_BASIC_MOVE);
  VtgxClose(G);
  Assert(G = nil);
end;

procedure CheckFailure(const Device, Output: string; Status: Tvtgx_status; const Words: string);
var
  G: Pvtgx;
begin
  try
    G := VtgxOpen(Device, Output);
    vtgx_mode(G, VTGX_MODE_INVERT);
    VtgxClose(G);
    Assert(False, Device + ' did not fail');
  except
    on Error: EVintgfx do
      Assert((Error.Status = Status) and (Pos(Words, Error.Message) > 0), Error.Message);
  end;
end;

var
  Sent: string = '';

procedure Send(Link: Pvtgx_link; Value: cuint8); cdecl;
begin
  Sent := Sent + Chr(Value);
end;

{ The Tektronix address of (500, 200) is &h/T. }
procedure CheckOwnLink;
var
  G: Tvtgx;
  Board: Tvtgx_tek;
  Link: Tvtgx_link;
begin
  Link := Default(Tvtgx_link);
  Link.send := @Send;
  vtgx_tek4010_init(@G, @Board, @Link, 0, 0);
  vtgx_line(@G, 0, 0, 500, 200);
  Assert(vtgx_close(@G) = VTGX_OK);
  Assert(Pos('&h/T', Sent) > 0);
end;

begin
  Assert(vtgx_version = VTGX_VERSION_CONST);
  CheckDrawing;
  CheckFailure('grip9', '', VTGX_ERROR_ARGUMENT, 'grip4');
  CheckFailure('png', 'missing/out.png', VTGX_ERROR_IO, 'missing/out.png');
  CheckFailure('tek4010', '', VTGX_ERROR_UNSUPPORTED, 'invert');
  CheckOwnLink;
end.
