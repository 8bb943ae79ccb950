// The variables of a GADT constructor follow from every type that is not abstract.
type zero
type next<'n> = S
type rec c<_> = Z: c<zero> | N(c<'n>): c<next<'n>>
type rec t<_> = P('a): t<promise<'a>> | D('a): t<dict<'a>> | A('a): t<array<'a>> | N('a): t<Null.t<'a>> | Nl('a): t<Nullable.t<'a>> | F('a, 'b): t<'a => 'b> | T(t<'a>): t<t<'a>> | B('a): t<box<'a>> | O('a): t<{"a": 'a}> | G('a): t<[#a('a)]> | M: t<Map.t<'a, 'b>> | Both('a): t<('a, Set.t<'a>)> | DD('a): t<Dict.t<'a>> | R('a): t<ref<'a>>
and box<'a> = {v: 'a}
type hidden<'a>
type phantom<'a> = Phantom
type rec u<_> = U(phantom<'a>): u<hidden<'a>>
