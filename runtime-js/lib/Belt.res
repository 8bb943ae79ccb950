/*** Collections that predate `Stdlib`, among them immutable maps and sets. */

module Array = Belt_Array
module Float = Belt_Float
module Id = Belt_Id
module Int = Belt_Int
module List = Belt_List
module Map = Belt_Map
module MutableQueue = Belt_MutableQueue
module MutableStack = Belt_MutableStack
module Option = Belt_Option
module Range = Belt_Range
module Result = Belt_Result
module Set = Belt_Set
module SortArray = Belt_SortArray
