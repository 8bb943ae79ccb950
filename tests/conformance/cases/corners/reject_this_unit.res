let f = @this () => 1
