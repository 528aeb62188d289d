"""What all pages share: widgets, forms, the theme, translated text and navigation.

To write a page, start with `page`, `navigator` and `widgets`.
"""
