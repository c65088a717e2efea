$! A deterministic machine starts at a fixed time, and its waits take none of the host's.
$ WRITE SYS$OUTPUT F$TIME()
$ WAIT 12:00:00
$ WRITE SYS$OUTPUT F$TIME()
