"""The two user interfaces: the command line (`cli`) and the window (`desktop`).

They only take input and show results; `virtuallab` does all the calculations. Start reading at `cli.main`.
"""
