make_up:
