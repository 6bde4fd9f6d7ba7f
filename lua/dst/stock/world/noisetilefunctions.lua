-- For each noise tile, the function that picks a real tile from a number between 0 and 1.
return {}
