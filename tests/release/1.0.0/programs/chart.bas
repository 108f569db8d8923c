' A pie and a bar chart from the same DATA, with colour and fills. No line numbers are needed.
data 5
data Tee, 34, Kaffee, 27, Säfte, 18, Milch, 13, Wasser, 8

init : display 1
read count
dim name$(count), share(count)
for i = 1 to count : read name$(i), share(i) : total = total + share(i) : next

chrsiz 3, 4 : iplot 16, 460, 0 : chplot "Getränke", 1
map 0, 400, 0, 300
for i = 1 to count
  color i + 1 : hatch i - 1
  sweep = share(i) / total * 2 * π
  plot 105, 130, 0 : pie 90, 90, angle, angle + sweep, 1
  arcus 90, 90, angle, angle + sweep, 1
  dplot 90 * cos(angle), 90 * sin(angle), 1
  angle = angle + sweep

  y = 250 - i * 44
  plot 220, y, 0 : box 220 + share(i) * 5, y + 16, 1
  dplot share(i) * 5, 0, 1 : dplot 0, 16, 1 : dplot -share(i) * 5, 0, 1 : dplot 0, -16, 1
  color 1 : chrsiz 2, 2
  plot 220, y + 20, 0 : chplot name$(i) + str$(share(i)) + "%", 1
next
