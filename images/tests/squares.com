$! Parameters, arithmetic and a loop.
$ N = 1
$ NEXT:
$ WRITE SYS$OUTPUT "''N' squared is ", N * N
$ N = N + 1
$ IF N .LE. F$INTEGER(P1) THEN GOTO NEXT
