{ vintgfx for Free Pascal: every call of the C library under its own name, and a few conveniences. }
unit vintgfx;

{$mode objfpc}{$H+}
{$packrecords c}
{$ifdef unix}{$linklib c}{$endif}

interface

uses
  ctypes, SysUtils;

const
  VintgfxLibrary = 'vintgfx';

{$i vintgfx_api.inc}

type
  EVintgfx = class(Exception)
  public
    Status: Tvtgx_status;
  end;

{ Opens a device as vtgx_open does, with '' for output to memory. Raises EVintgfx. }
function VtgxOpen(const Device, Output: string): Pvtgx;

{ Raises EVintgfx if the context holds an error, which it clears. }
procedure VtgxCheck(G: Pvtgx);

{ Ends the output, frees the context and sets G to nil. Raises EVintgfx if anything failed. }
procedure VtgxClose(var G: Pvtgx);

function VtgxPoint(X, Y: cint): Tvtgx_point;
procedure VtgxPolyline(G: Pvtgx; const Points: array of Tvtgx_point);
procedure VtgxPolygon(G: Pvtgx; const Points: array of Tvtgx_point);
procedure VtgxFillPolygon(G: Pvtgx; const Points: array of Tvtgx_point);

{ Text is UTF-8. }
procedure VtgxText(G: Pvtgx; X, Y: cint; const Text: string);

{ Draws in the entry that suits a colour such as 'red' or '#f80'. Raises EVintgfx. }
procedure VtgxColor(G: Pvtgx; const Name: string);

{ Real coordinates, with (X0, Y0) and (X1, Y1) at the corners of the screen. }
function VtgxReal(G: Pvtgx; X0, Y0, X1, Y1: Double): Tvtgx_real;

{ X and Y must be equally long, or EVintgfx is raised. }
procedure VtgxRealPolyline(constref R: Tvtgx_real; const X, Y: array of Double);
procedure VtgxRealPolygon(constref R: Tvtgx_real; const X, Y: array of Double);
procedure VtgxRealFillPolygon(constref R: Tvtgx_real; const X, Y: array of Double);
procedure VtgxAddSeries(Axes: Pvtgx_axes; const X, Y: array of Double; const Name: string;
  Kind: Tvtgx_series_kind = VTGX_SERIES_LINE);

{ Text is UTF-8. }
procedure VtgxRealText(constref R: Tvtgx_real; X, Y: Double; const Text: string);

implementation

uses
  Math;

function TakeError(G: Pvtgx): EVintgfx;
var
  Buffer: array[0..511] of AnsiChar;
begin
  Result := EVintgfx.Create(vtgx_error_message(G, @Buffer[0], SizeOf(Buffer)));
  Result.Status := vtgx_error(G);
  vtgx_clear_error(G);
end;

procedure VtgxCheck(G: Pvtgx);
begin
  if vtgx_error(G) <> VTGX_OK then
    raise TakeError(G);
end;

function VtgxOpen(const Device, Output: string): Pvtgx;
begin
  { An empty string is a nil pointer. }
  Result := vtgx_open(PAnsiChar(Device), PAnsiChar(Pointer(Output)));
  if vtgx_error(Result) <> VTGX_OK then
    try
      VtgxCheck(Result);
    finally
      vtgx_discard(Result);
    end;
end;

procedure VtgxClose(var G: Pvtgx);
begin
  if G <> nil then
    try
      vtgx_finish(G);
      VtgxCheck(G);
    finally
      vtgx_close(G);
      G := nil;
    end;
end;

function VtgxPoint(X, Y: cint): Tvtgx_point;
begin
  Result.x := X;
  Result.y := Y;
end;

procedure VtgxPolyline(G: Pvtgx; const Points: array of Tvtgx_point);
begin
  if Length(Points) > 0 then
    vtgx_polyline(G, @Points[0], Length(Points));
end;

procedure VtgxPolygon(G: Pvtgx; const Points: array of Tvtgx_point);
begin
  if Length(Points) > 0 then
    vtgx_polygon(G, @Points[0], Length(Points));
end;

procedure VtgxFillPolygon(G: Pvtgx; const Points: array of Tvtgx_point);
begin
  if Length(Points) > 0 then
    vtgx_fill_polygon(G, @Points[0], Length(Points));
end;

procedure VtgxText(G: Pvtgx; X, Y: cint; const Text: string);
begin
  vtgx_text(G, X, Y, PAnsiChar(Text));
end;

procedure Refuse(const Cause: string);
var
  Error: EVintgfx;
begin
  Error := EVintgfx.Create(Cause);
  Error.Status := VTGX_ERROR_ARGUMENT;
  raise Error;
end;

function First(const Values: array of Double): Pcdouble;
begin
  Result := nil;
  if Length(Values) > 0 then
    Result := @Values[0];
end;

function CommonLength(const X, Y: array of Double): csize_t;
begin
  if Length(X) <> Length(Y) then
    Refuse(Format('there are %d x values but %d y values', [Length(X), Length(Y)]));
  Result := Length(X);
end;

procedure VtgxColor(G: Pvtgx; const Name: string);
var
  Levels: Tvtgx_rgb;
begin
  if vtgx_parse_color(PAnsiChar(Name), @Levels) = 0 then
    Refuse('no such colour: ' + Name);
  vtgx_color_rgb(G, Levels.red, Levels.green, Levels.blue);
end;

function VtgxReal(G: Pvtgx; X0, Y0, X1, Y1: Double): Tvtgx_real;
begin
  vtgx_real_init(@Result, G);
  vtgx_real_window(@Result, X0, Y0, X1, Y1);
end;

procedure VtgxRealPolyline(constref R: Tvtgx_real; const X, Y: array of Double);
begin
  vtgx_real_polyline(@R, First(X), First(Y), CommonLength(X, Y));
end;

procedure VtgxRealPolygon(constref R: Tvtgx_real; const X, Y: array of Double);
begin
  vtgx_real_polygon(@R, First(X), First(Y), CommonLength(X, Y));
end;

procedure VtgxRealFillPolygon(constref R: Tvtgx_real; const X, Y: array of Double);
begin
  vtgx_real_fill_polygon(@R, First(X), First(Y), CommonLength(X, Y));
end;

procedure VtgxAddSeries(Axes: Pvtgx_axes; const X, Y: array of Double; const Name: string;
  Kind: Tvtgx_series_kind = VTGX_SERIES_LINE);
begin
  vtgx_axes_add(Axes, Kind, First(X), First(Y), CommonLength(X, Y), PAnsiChar(Name));
end;

procedure VtgxRealText(constref R: Tvtgx_real; X, Y: Double; const Text: string);
begin
  vtgx_real_text(@R, X, Y, PAnsiChar(Text));
end;

initialization
  { Free Pascal traps on infinities and NaNs, which C code expects to pass in silence. }
  SetExceptionMask(GetExceptionMask + [exInvalidOp, exZeroDivide, exOverflow]);
end.
