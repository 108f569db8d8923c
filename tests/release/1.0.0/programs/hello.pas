program hello;
uses vintgfx;
var G: Pvtgx;
begin
  G := VtgxOpen('grip4', 'hello.grip');
  vtgx_circle(G, 384, 140, 200);
  VtgxPolygon(G, [VtgxPoint(284, 100), VtgxPoint(484, 100), VtgxPoint(384, 200)]);
  VtgxText(G, 10, 10, 'Grüße');
  VtgxClose(G);
end.
