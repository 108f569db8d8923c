10 rem a ripple with its hidden lines removed, in the board's own basic
20 sys 40960
30 init : display (1)
40 n=160 : rows=40 : dim h(n+rows)
50 def fn z(r)=150*cos(r)*exp(-r/5)
60 map (-4, n+rows+4, 0, 500)
100 rem from front to back; h() is the horizon so far
110 for j=0 to rows
120 : seen=0
130 : for i=0 to n
140 :   u=(i/n-.5)*24 : v=(j/rows-.5)*24
150 :   x=i+j : y=60+j*7+fn z(sqr(u*u+v*v))
160 :   if y<h(x) then seen=0 : goto 180
170 :   h(x)=y : plot (x, y, seen) : seen=1
180 : next i
190 next j
200 chrsiz (2, 3) : iplot (0, 470, 0)
210 chplot (" z = cos r * exp(-r/5)"+chr$(13), 1)
220 chrsiz (2, 2) : chrori (1)
230 chplot ("  "+str$(rows+1)+" sections of"+str$(n)+" lines", 1)
