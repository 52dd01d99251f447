min
a
st
3 a - 3 b >= 1
3 a - 3 b <= 2
general
a b
end
