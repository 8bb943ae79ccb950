//! From typed tree to the intermediate representation of minires.
