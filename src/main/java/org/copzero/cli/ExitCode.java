package org.copzero.cli;

/** How a command ended. Scripts rely on the numbers. */
enum ExitCode {
  /** Answered, whatever the verdict. */
  ANSWERED(0),
  /** The certificate does not prove its claim. */
  REJECTED(1),
  /** Bad input or usage, or a file that cannot be written. */
  BAD_INPUT(2),
  /** Time or memory ran out, or the user stopped the run. */
  LIMIT_REACHED(3),
  /** An error in copzero itself; EX_SOFTWARE of sysexits.h. */
  INTERNAL_ERROR(70),
  /** Nobody reads the output any more; a shell shows the same for a death by SIGPIPE. */
  PIPE_CLOSED(141);

  private final int number;

  ExitCode(int number) {
    this.number = number;
  }

  int number() {
    return number;
  }
}
