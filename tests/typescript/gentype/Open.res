@genType type t = {visible: bool}
