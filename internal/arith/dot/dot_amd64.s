//go:build !purego

#include "textflag.h"

// TOTAL leaves the sum of the four words of a register in the lowest.
#define TOTAL(Y, X) \
	VEXTRACTI128 $1, Y, X2 \
	VPADDQ       X2, X, X  \
	VPSRLDQ      $8, X, X2 \
	VPADDQ       X2, X, X

// func sumAVX2(a, b *uint32, n int) (wrapped, upper uint64)
//
// Each word of a register takes four products as one part. VPMULUDQ reads the entries at even
// places, and VMOVSHDUP brings those at odd places into them.
TEXT ·sumAVX2(SB), NOSPLIT, $0-40
	MOVQ  a+0(FP), SI
	MOVQ  b+8(FP), DI
	MOVQ  n+16(FP), CX
	VPXOR Y0, Y0, Y0
	VPXOR Y1, Y1, Y1

group:
	VMOVDQU   (SI), Y2
	VMOVDQU   (DI), Y6
	VMOVDQU   32(SI), Y4
	VMOVDQU   32(DI), Y8
	VMOVSHDUP Y2, Y3
	VMOVSHDUP (DI), Y7
	VMOVSHDUP Y4, Y5
	VMOVSHDUP 32(DI), Y9
	VPMULUDQ  Y6, Y2, Y2
	VPMULUDQ  Y7, Y3, Y3
	VPMULUDQ  Y8, Y4, Y4
	VPMULUDQ  Y9, Y5, Y5
	VPADDQ    Y3, Y2, Y2
	VPADDQ    Y5, Y4, Y4
	VPADDQ    Y4, Y2, Y2
	VPADDQ    Y2, Y0, Y0
	VPSRLQ    $32, Y2, Y2
	VPADDQ    Y2, Y1, Y1
	ADDQ      $64, SI
	ADDQ      $64, DI
	SUBQ      $16, CX
	JNZ       group

	TOTAL(Y0, X0)
	TOTAL(Y1, X1)
	VMOVQ X0, wrapped+24(FP)
	VMOVQ X1, upper+32(FP)
	VZEROUPPER
	RET
