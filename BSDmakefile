# BSD make reads this instead of Makefile, which it cannot parse.
.error This needs GNU make: run gmake
