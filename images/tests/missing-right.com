$! The status of an image that fails ends the procedure, and is the procedure's own.
$ RUN TOUR
$ WRITE SYS$OUTPUT "not reached"
