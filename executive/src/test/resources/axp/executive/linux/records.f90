program records
  implicit none
  integer :: i, n
  real(8) :: x
  open (10, file='direct.dat', access='direct', recl=16, status='replace')
  do i = 1, 4
    write (10, rec=i) i * i, sqrt(dble(i))
  end do
  read (10, rec=2) n, x
  close (10, status='delete')
  open (11, status='scratch')
  write (11, *) n + 1
  rewind (11)
  read (11, *) n
  print '(I2, F9.5)', n, x
end program records
