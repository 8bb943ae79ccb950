module Items = Source
include Source
