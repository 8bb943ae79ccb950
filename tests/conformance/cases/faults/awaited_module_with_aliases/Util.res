let twice = n => n * 2
