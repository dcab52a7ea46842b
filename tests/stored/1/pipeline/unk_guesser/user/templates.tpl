COMPARED: (Degree=Cmp).
