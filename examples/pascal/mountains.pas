{ A fractal island: a height field by midpoint displacement, painted from the back to the front.

  usage: mountains [DEVICE [OUTPUT [SEED]]] }
program mountains;

{$mode objfpc}{$H+}

uses
  Math, SysUtils, vintgfx;

const
  Size = 64; { cells along each side; a power of two }
  Roughness = 0.52; { what is left of the displacement at each halving }
  ShadesPerBand = 4;
  Sea = 2;
  FirstLand = 3;
  { Meadow, rock and snow in full light. }
  Bands: array[0..2, 0..2] of Integer = ((102, 204, 85), (187, 153, 119), (255, 255, 255));

var
  G: Pvtgx;
  Height: array[0..Size, 0..Size] of Double;
  HasColors, CanErase: Boolean;

procedure Displace(X, Y, DX, DY: Integer; Reach: Double);
begin
  if (X + DX <= Size) and (Y + DY <= Size) then
    Height[X, Y] := (Height[X - DX, Y - DY] + Height[X + DX, Y + DY]) / 2 + (Random - 0.5) * Reach;
end;

procedure RaiseLand;
var
  Half, X, Y: Integer;
  Reach, Peak: Double;
begin
  Half := Size div 2;
  Reach := 1;
  Height[Half, Half] := 0.7;
  while Half > 1 do
  begin
    Half := Half div 2;
    for X := 0 to Size div Half do
      for Y := 0 to Size div Half do
        if Odd(X) or Odd(Y) then
          Displace(X * Half, Y * Half, (X and 1) * Half, (Y and 1) * Half, Reach);
    Reach := Reach * Roughness;
  end;
  Peak := MaxValue(PDouble(@Height), Sqr(Size + 1));
  for X := 0 to Size do
    for Y := 0 to Size do
      Height[X, Y] := Max(Double(0), Height[X, Y] / Peak * 1.15 - 0.15);
end;

function Project(X, Y: Integer): Tvtgx_point;
var
  Distance: Double;
begin
  Distance := 1 + 0.6 * Y / Size;
  Result := VtgxPoint(Round(2000 + 3900 * (X / Size - 0.5) / Distance),
    Round(4300 + (1750 * Height[X, Y] - 4100) / Distance));
end;

procedure LoadPalette;
var
  Band, Shade: Integer;
  Light: Double;
begin
  vtgx_palette(G, Sea, 17, 68, 153);
  for Band := 0 to High(Bands) do
    for Shade := 0 to ShadesPerBand - 1 do
    begin
      Light := 0.4 + 0.6 * Shade / (ShadesPerBand - 1);
      vtgx_palette(G, FirstLand + Band * ShadesPerBand + Shade, Round(Bands[Band, 0] * Light),
        Round(Bands[Band, 1] * Light), Round(Bands[Band, 2] * Light));
    end;
end;

{ Slope is the rise towards the right; the sun stands on the left. }
procedure PaintFacet(const Corners: array of Tvtgx_point; Level, Slope: Double);
begin
  if Level = 0 then
    vtgx_color(G, Sea)
  else
    vtgx_color(G, FirstLand + Min(Trunc(Level * 2.9), High(Bands)) * ShadesPerBand +
      EnsureRange(Floor(ShadesPerBand / 2 + Slope * 30), 0, ShadesPerBand - 1));
  VtgxFillPolygon(G, Corners);
end;

procedure PaintRow(Y: Integer);
var
  X: Integer;
begin
  for X := 0 to Size - 1 do
  begin
    PaintFacet([Project(X, Y + 1), Project(X + 1, Y + 1), Project(X, Y)],
      (Height[X, Y + 1] + Height[X + 1, Y + 1] + Height[X, Y]) / 3,
      Height[X + 1, Y + 1] - Height[X, Y + 1]);
    PaintFacet([Project(X + 1, Y + 1), Project(X + 1, Y), Project(X, Y)],
      (Height[X + 1, Y + 1] + Height[X + 1, Y] + Height[X, Y]) / 3,
      Height[X + 1, Y] - Height[X, Y]);
  end;
end;

{ In one colour a row is its ridge, which hides what lies behind it if the device can erase. }
procedure DrawRidge(Y: Integer);
var
  Outline: array[0..Size + 2] of Tvtgx_point;
  X: Integer;
begin
  for X := 0 to Size do
    Outline[X] := Project(X, Y);
  Outline[Size + 1] := VtgxPoint(Outline[Size].x, Outline[Size].y - 1);
  Outline[Size + 2] := VtgxPoint(Outline[0].x, Outline[0].y - 1);
  if CanErase then
  begin
    vtgx_mode(G, VTGX_MODE_ERASE);
    VtgxFillPolygon(G, Outline);
    vtgx_mode(G, VTGX_MODE_SET);
  end;
  VtgxPolyline(G, Slice(Outline, Size + 1));
end;

procedure Draw;
var
  Y: Integer;
begin
  HasColors := (vtgx_support(G, VTGX_FEATURE_PALETTE) <> VTGX_ABSENT) and
    (vtgx_get_info(G)^.colors >= FirstLand + Length(Bands) * ShadesPerBand);
  CanErase := vtgx_support(G, VTGX_FEATURE_ERASE) <> VTGX_ABSENT;
  vtgx_window(G, 0, 0, 4000, 3000);
  if HasColors then
    LoadPalette;
  for Y := Size - 1 downto 0 do
    if HasColors then
      PaintRow(Y)
    else
      DrawRidge(Y);
  vtgx_color(G, 1);
  vtgx_stroke_font(G, 0, 170);
  VtgxText(G, 100, 2750, 'Fractal island');
end;

function Argument(Index: Integer; const Default: string): string;
begin
  if Index <= ParamCount then
    Result := ParamStr(Index)
  else
    Result := Default;
end;

begin
  try
    RandSeed := StrToInt(Argument(3, '7'));
    RaiseLand;
    G := VtgxOpen(Argument(1, 'png'), Argument(2, 'mountains.png'));
    Draw;
    VtgxClose(G);
  except
    on Error: Exception do
    begin
      WriteLn(StdErr, 'mountains: ', Error.Message);
      Halt(1);
    end;
  end;
end.
