// Functions cannot be told apart at run time.
@unboxed type handler = Unary(int => int) | Binary((int, int) => int)
