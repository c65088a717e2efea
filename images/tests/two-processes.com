$! An image runs to its end beside one that never yields the processor.
$ RUN/DETACHED/PROCESS_NAME=SPINNER/OUTPUT=NL: SPIN
$ WAIT 00:00:00.01
$ RUN HELLO
$ STOP SPINNER
$ WRITE SYS$OUTPUT F$TIME()
