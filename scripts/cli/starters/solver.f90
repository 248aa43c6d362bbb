! u_t = kappa u_xx + u - u^3 on a periodic line: central differences and Heun's method.
! Usage: solver CELLS START STOP KAPPA DT STEPS OUTPUT HISTORY
program solver
  use problem, only: initial_u, source_u ! written by phasecheck
  implicit none
  integer, parameter :: dp = kind(1.0d0)
  character(*), parameter :: row = '(es25.16e3, ",", es25.16e3)'
  real(dp), allocatable :: x(:), u(:), first(:), second(:)
  real(dp) :: h, kappa, dt, t
  integer :: n, i, step, output, history

  n = nint(number(1))
  h = (number(3) - number(2)) / n
  kappa = number(4)
  dt = number(5)
  allocate (x(n), u(n), first(n), second(n))
  x = number(2) + h * [(i - 0.5_dp, i = 1, n)]

  u = initial_u(x)
  open (newunit=history, file=argument(8), action='write')
  write (history, '(a)') 'time,energy'
  write (history, row) 0.0_dp, energy(u)
  do step = 0, nint(number(6)) - 1
    t = step * dt
    first = rate(u, t)
    second = rate(u + dt * first, t + dt)
    u = u + dt / 2 * (first + second)
    write (history, row) t + dt, energy(u)
  end do
  close (history)

  open (newunit=output, file=argument(7), action='write')
  write (output, '(a)') 'x,u'
  write (output, row) (x(i), u(i), i = 1, n)
  close (output)

contains

  function rate(v, time)
    real(dp), intent(in) :: v(:), time
    real(dp) :: rate(size(v))
    rate = kappa * (cshift(v, -1) - 2 * v + cshift(v, 1)) / h**2 + v - v**3 + source_u(x, time)
  end function rate

  real(dp) function energy(v)
    real(dp), intent(in) :: v(:)
    energy = h * sum(kappa / 2 * ((cshift(v, 1) - v) / h)**2 + (v**2 - 1)**2 / 4)
  end function energy

  character(4096) function argument(position)
    integer, intent(in) :: position
    call get_command_argument(position, argument)
  end function argument

  real(dp) function number(position)
    integer, intent(in) :: position
    character(4096) :: text
    text = argument(position)
    read (text, *) number
  end function number
end program solver
