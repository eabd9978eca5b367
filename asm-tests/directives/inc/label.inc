once:
