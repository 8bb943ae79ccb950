// A result is covariant.
type source<-'a> = unit => 'a
