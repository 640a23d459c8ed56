"""The models of a spec, one file a section. A key that is not given is None: only a pipe's description fills any in."""
