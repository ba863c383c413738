"""Reading a lecturer's table: ``layout`` finds it, ``columns`` says what each column means, ``reading`` makes variants.

Nothing is taken on a guess. What is unclear becomes a question, which ``Answers`` settles on the next reading.
"""
