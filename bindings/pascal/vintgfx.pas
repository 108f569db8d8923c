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

initialization
  { Free Pascal traps on infinities and NaNs, which C code expects to pass in silence. }
  SetExceptionMask(GetExceptionMask + [exInvalidOp, exZeroDivide, exOverflow]);
end.
