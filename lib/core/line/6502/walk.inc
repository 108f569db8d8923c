; A walker is a vtgx_segment whose far end moves along a line, followed by these.
WALKER_ERROR = 25		; at the far end
WALKER_GAP = 27			; major - minor
WALKER_LEFT = 29		; the steps to go
WALKER_SIZE = 31
