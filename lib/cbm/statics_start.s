; See statics.s.
	.export vtgi_statics_start
	.bss
vtgi_statics_start:
