"""A desktop's view of a keyboard: key events in, text out, by libxkbcommon's own state machines."""

from ctypes import CDLL, c_char_p, c_void_p, create_string_buffer

LEFT_SHIFT, CAPS_LOCK = 42, 58
XKB_OFFSET = 8
COMPOSE_NOTHING, COMPOSE_COMPOSING, COMPOSE_COMPOSED = range(3)

xkb = CDLL("libxkbcommon.so.0")


def new(constructor, *arguments):
    constructor.restype = c_void_p
    pointer = constructor(*arguments)
    assert pointer, f"{constructor.__name__} failed"
    return c_void_p(pointer)


class Desktop:
    def __init__(self, layout):
        context = new(xkb.xkb_context_new, 0)
        names = (c_char_p * 5)(b"evdev", b"pc105", layout.encode(), b"", b"")
        self.state = new(xkb.xkb_state_new, new(xkb.xkb_keymap_new_from_names, context, names, 0))
        table = new(xkb.xkb_compose_table_new_from_locale, context, b"en_US.UTF-8", 0)
        self.compose = new(xkb.xkb_compose_state_new, table, 0)
        self.text = ""
        self.down = set()

    def key(self, code, down):
        if down == (code in self.down):
            return
        self.down ^= {code}
        if down:
            self.text += self._text_of(code + XKB_OFFSET).replace("\r", "\n")
        xkb.xkb_state_update_key(self.state, code + XKB_OFFSET, int(down))

    def tap(self, code):
        self.key(code, True)
        self.key(code, False)

    def lamps(self):
        """Num Lock and Caps Lock, in the order of both USB and evdev."""
        return [xkb.xkb_state_led_name_is_active(self.state, name) for name in (b"Num Lock", b"Caps Lock")]

    def caps_lock(self):
        return self.lamps()[1] == 1

    def _text_of(self, key):
        text = create_string_buffer(64)
        accepted = xkb.xkb_compose_state_feed(self.compose, xkb.xkb_state_key_get_one_sym(self.state, key))
        status = xkb.xkb_compose_state_get_status(self.compose)
        if accepted and status == COMPOSE_COMPOSED:
            xkb.xkb_compose_state_get_utf8(self.compose, text, len(text))
        elif accepted and status == COMPOSE_NOTHING:
            xkb.xkb_state_key_get_utf8(self.state, key, text, len(text))
        return text.value.decode()
