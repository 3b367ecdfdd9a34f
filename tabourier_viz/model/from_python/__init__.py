"""Tables as Python holds them (lists, arrays, data frames, dicts, graphs), turned into `Cells`."""
