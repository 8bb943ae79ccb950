// A constrained parameter has no variance.
type rec kind<+'a> = Tag: kind<[#a]>
