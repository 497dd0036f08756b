<?xml version="1.0"?>
<INTPS>
  <vars>x,y,z</vars>
  <basis>
    <poly>x+y+z</poly>
    <poly>x*y+y*z+z*x</poly>
    <poly>x*y*z-1</poly>
  </basis>
  <Comment>The cyclic 3-roots.</Comment>
</INTPS>
