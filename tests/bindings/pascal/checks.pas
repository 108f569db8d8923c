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

procedure CheckRealNumbers;
var
  G: Pvtgx;
  R: Tvtgx_real;
  Path: Pvtgx_path;
  Axes: Pvtgx_axes;
  State: Tvtgx_state;
  Levels: Tvtgx_rgb;
  Middle: Tvtgx_point;
begin
  G := VtgxOpen('png:size=301x201', '');
  vtgx_save_state(G, @State);
  R := VtgxReal(G, 0, 0, 0.3, 0.2);
  VtgxColor(G, '#f80');
  VtgxRealPolyline(R, [0, 0.1, 0 / 0, 0.2, 1e300], [0.05, 0.05, 0, 0.05, 0.05]);
  vtgx_get_palette(G, vtgx_get_pixel(G, 100, 50), @Levels);
  Assert((Levels.green = $88) and (vtgx_get_pixel(G, 150, 50) = 0));
  vtgx_restore_state(G, @State);

  Path := vtgx_path_new;
  vtgx_path_rect(Path, 0.1, 0.1, 0.2, 0.2, 0.03, 0.03);
  vtgx_real_fill_path(@R, Path, VTGX_FILL_NONZERO);
  vtgx_path_free(Path);
  Assert((vtgx_get_pixel(G, 150, 150) = 1) and (vtgx_get_pixel(G, 101, 101) = 0));

  Axes := vtgx_axes_new;
  VtgxAddSeries(Axes, [1, 3], [5, 5], 'Ω');
  vtgx_draw_axes(G, Axes, @R);
  vtgx_axes_free(Axes);
  vtgx_real_pixel(@R, 2, 5, @Middle);
  Assert(vtgx_get_pixel(G, Middle.x, Middle.y) > 1);
  try
    VtgxRealPolygon(R, [1, 2], []);
    Assert(False);
  except
    on Error: EVintgfx do
      Assert(Error.Status = VTGX_ERROR_ARGUMENT);
  end;
  VtgxClose(G);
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
  CheckRealNumbers;
  CheckFailure('grip9', '', VTGX_ERROR_ARGUMENT, 'grip4');
  CheckFailure('png', 'missing/out.png', VTGX_ERROR_IO, 'missing/out.png');
  CheckFailure('tek4010', '', VTGX_ERROR_UNSUPPORTED, 'invert');
  CheckOwnLink;
end.
