/* A program's own object.c, which knows nothing of our headers. */
char *strEncoding(int encoding) { return (void)encoding, "own"; }
