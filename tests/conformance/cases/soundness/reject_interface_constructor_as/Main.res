type t = | @as("on") On | Off
