return { WEED_DEFS = {}, weighted_seed_table = {} }
