<?xml version="1.0" encoding="UTF-8"?>
<!-- A record over a prime field. -->
<ModPS createdAt="2000-01-01">
  <basedomain>GF(5)</basedomain>
  <vars>x1,x2</vars>
  <basis><poly>x1^2+7*x2</poly><poly>x1*x2</poly></basis>
  <ChangeLog><changed at="2000-01-02">made up</changed></ChangeLog>
</ModPS>
