export type list<T> = { readonly items: T };
