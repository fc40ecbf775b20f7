\ tugplan: formulation compact, objective fuel, port rules
\ alpha 0.9, beta 0.5, lambda 0.1, fairness 0.5
Minimize
 cost: 0 constant + 38.31777777777778 first_o0_j1 + 38.31777777777778 first_o0_j4 + 40.849777777777774 first_o1_j1
   + 38.31777777777778 first_o1_j2 + 39.58377777777778 first_o1_j3 + 38.31777777777778 first_o1_j4
   + 34.519777777777776 first_o1_j5 + 38.31777777777778 first_o2_j1 + 34.519777777777776 first_o2_j2
   + 40.849777777777774 first_o2_j3 + 38.31777777777778 first_o2_j4 + 35.78577777777778 first_o2_j5
   + 18.990000000000002 home_g0_i1 + 18.990000000000002 home_g1_i1 + 35.78577777777778 straight_g1_i1_p0_j2
   + 38.31777777777778 straight_g1_i1_p0_j3 + 38.31777777777778 straight_g0_i1_p0_j4 + 38.31777777777778 straight_g1_i1_p0_j4
   + 34.519777777777776 straight_g1_i1_p0_j5 + 15.192 home_g1_i2 + 38.31777777777778 straight_g1_i2_p0_j1
   + 40.849777777777774 straight_g1_i2_p0_j3 + 38.31777777777778 straight_g1_i2_p0_j4 + 35.78577777777778 straight_g1_i2_p0_j5
   + 20.256 home_g1_i3 + 35.78577777777778 straight_g1_i3_p0_j1 + 38.31777777777778 straight_g1_i3_p0_j4
   + 34.519777777777776 straight_g1_i3_p0_j5 + 18.990000000000002 home_g0_i4 + 18.990000000000002 home_g1_i4
   + 38.31777777777778 straight_g1_i4_p0_j3 + 35.78577777777778 straight_g1_i4_p0_j5 + 15.192 home_g1_i5
   + 35.78577777777778 straight_g1_i5_p0_j3 + 38.31777777777778 straight_g1_i5_p0_j4
Subject To
 constant_is_one: constant = 1
 one_crew_i1: + crew_i1_p0_m0 + crew_i1_p0_m1 = 1
 one_crew_i2: + crew_i2_p0_m0 = 1
 one_crew_i3: + crew_i3_p0_m0 = 1
 one_crew_i4: + crew_i4_p0_m0 + crew_i4_p0_m1 = 1
 one_crew_i5: + crew_i5_p0_m0 = 1
 origin_o0: + rest_o0 + first_o0_j1 + first_o0_j4 = 1
 origin_o1: + rest_o1 + first_o1_j1 + first_o1_j2
   + first_o1_j3 + first_o1_j4 + first_o1_j5 = 1
 origin_o2: + rest_o2 + first_o2_j1 + first_o2_j2
   + first_o2_j3 + first_o2_j4 + first_o2_j5 = 1
 arrive_g0_i1_p0: + first_o0_j1 - crew_i1_p0_m1 = 0
 depart_g0_i1_p0: - home_g0_i1 - straight_g0_i1_p0_j4 + crew_i1_p0_m1 = 0
 arrive_g1_i1_p0: + first_o1_j1 + first_o2_j1 + straight_g1_i2_p0_j1
   + straight_g1_i3_p0_j1 - crew_i1_p0_m0 = 0
 depart_g1_i1_p0: - home_g1_i1 - straight_g1_i1_p0_j2 - straight_g1_i1_p0_j3
   - straight_g1_i1_p0_j4 - straight_g1_i1_p0_j5 + crew_i1_p0_m0 = 0
 arrive_g1_i2_p0: + first_o1_j2 + first_o2_j2 + straight_g1_i1_p0_j2
   - 2 crew_i2_p0_m0 = 0
 depart_g1_i2_p0: - home_g1_i2 - straight_g1_i2_p0_j1 - straight_g1_i2_p0_j3
   - straight_g1_i2_p0_j4 - straight_g1_i2_p0_j5 + 2 crew_i2_p0_m0 = 0
 arrive_g1_i3_p0: + first_o1_j3 + first_o2_j3 + straight_g1_i1_p0_j3
   + straight_g1_i2_p0_j3 + straight_g1_i4_p0_j3 + straight_g1_i5_p0_j3
   - 2 crew_i3_p0_m0 = 0
 depart_g1_i3_p0: - home_g1_i3 - straight_g1_i3_p0_j1 - straight_g1_i3_p0_j4
   - straight_g1_i3_p0_j5 + 2 crew_i3_p0_m0 = 0
 arrive_g0_i4_p0: + first_o0_j4 + straight_g0_i1_p0_j4 - crew_i4_p0_m1 = 0
 depart_g0_i4_p0: - home_g0_i4 + crew_i4_p0_m1 = 0
 arrive_g1_i4_p0: + first_o1_j4 + first_o2_j4 + straight_g1_i1_p0_j4
   + straight_g1_i2_p0_j4 + straight_g1_i3_p0_j4 + straight_g1_i5_p0_j4
   - crew_i4_p0_m0 = 0
 depart_g1_i4_p0: - home_g1_i4 - straight_g1_i4_p0_j3 - straight_g1_i4_p0_j5
   + crew_i4_p0_m0 = 0
 arrive_g1_i5_p0: + first_o1_j5 + first_o2_j5 + straight_g1_i1_p0_j5
   + straight_g1_i2_p0_j5 + straight_g1_i3_p0_j5 + straight_g1_i4_p0_j5
   - 2 crew_i5_p0_m0 = 0
 depart_g1_i5_p0: - home_g1_i5 - straight_g1_i5_p0_j3 - straight_g1_i5_p0_j4
   + 2 crew_i5_p0_m0 = 0
 in_time_t0_i1_j2_w0: + 57.488888888888894 straight_g1_i1_p0_j2 + wait_t0_i1 - wait_t0_i2 <= 30.000000000000004
 in_time_t0_i1_j3_w0: + 30.88888888888889 straight_g1_i1_p0_j3 + wait_t0_i1 - wait_t0_i3 <= 30
 in_time_t0_i1_j4_w0: + 20.88888888888889 straight_g0_i1_p0_j4 + 20.88888888888889 straight_g1_i1_p0_j4 + wait_t0_i1
   - wait_t0_i4 <= 30
 in_time_t0_i1_j5_w0: + 15.288888888888888 straight_g1_i1_p0_j5 + wait_t0_i1 - wait_t0_i5 <= 30
 in_time_t0_i2_j1_w0: + 21.88888888888889 straight_g1_i2_p0_j1 - wait_t0_i1 + wait_t0_i2 <= 28
 is_used_t0_i2_j3_w0: + straight_g1_i2_p0_j3 - 2 used_t0_i2_j3_w0 <= 0
 in_time_t0_i2_j3_w0: + wait_t0_i2 - wait_t0_i3 + 12.28888888888889 used_t0_i2_j3_w0 <= 28
 in_time_t0_i2_j4_w0: + 1.8888888888888893 straight_g1_i2_p0_j4 + wait_t0_i2 - wait_t0_i4 <= 28
 in_time_t0_i3_j1_w0: + 50.48888888888889 straight_g1_i3_p0_j1 - wait_t0_i1 + wait_t0_i3 <= 30
 in_time_t0_i3_j4_w0: + 30.888888888888886 straight_g1_i3_p0_j4 + wait_t0_i3 - wait_t0_i4 <= 30
 is_used_t0_i3_j5_w0: + straight_g1_i3_p0_j5 - 2 used_t0_i3_j5_w0 <= 0
 in_time_t0_i3_j5_w0: + wait_t0_i3 - wait_t0_i5 + 25.288888888888884 used_t0_i3_j5_w0 <= 30
 in_time_t0_i4_j3_w0: + 50.888888888888886 straight_g1_i4_p0_j3 - wait_t0_i3 + wait_t0_i4 <= 30
 in_time_t0_i4_j5_w0: + 35.48888888888889 straight_g1_i4_p0_j5 + wait_t0_i4 - wait_t0_i5 <= 30
 is_used_t0_i5_j3_w0: + straight_g1_i5_p0_j3 - 2 used_t0_i5_j3_w0 <= 0
 in_time_t0_i5_j3_w0: - wait_t0_i3 + wait_t0_i5 + 55.48888888888889 used_t0_i5_j3_w0 <= 30
 in_time_t0_i5_j4_w0: + 45.888888888888886 straight_g1_i5_p0_j4 - wait_t0_i4 + wait_t0_i5 <= 30
Bounds
 0 <= rest_o0 <= 1
 0 <= first_o0_j1 <= 1
 0 <= first_o0_j4 <= 1
 0 <= rest_o1 <= 1
 0 <= first_o1_j1 <= 1
 0 <= first_o1_j2 <= 1
 0 <= first_o1_j3 <= 1
 0 <= first_o1_j4 <= 1
 0 <= first_o1_j5 <= 1
 0 <= rest_o2 <= 1
 0 <= first_o2_j1 <= 1
 0 <= first_o2_j2 <= 1
 0 <= first_o2_j3 <= 1
 0 <= first_o2_j4 <= 1
 0 <= first_o2_j5 <= 1
 0 <= home_g0_i1 <= 1
 0 <= home_g1_i1 <= 1
 0 <= straight_g1_i1_p0_j2 <= 1
 0 <= straight_g1_i1_p0_j3 <= 1
 0 <= straight_g0_i1_p0_j4 <= 1
 0 <= straight_g1_i1_p0_j4 <= 1
 0 <= straight_g1_i1_p0_j5 <= 1
 0 <= home_g1_i2 <= 2
 0 <= straight_g1_i2_p0_j1 <= 1
 0 <= straight_g1_i2_p0_j3 <= 2
 0 <= straight_g1_i2_p0_j4 <= 1
 0 <= straight_g1_i2_p0_j5 <= 2
 0 <= home_g1_i3 <= 2
 0 <= straight_g1_i3_p0_j1 <= 1
 0 <= straight_g1_i3_p0_j4 <= 1
 0 <= straight_g1_i3_p0_j5 <= 2
 0 <= home_g0_i4 <= 1
 0 <= home_g1_i4 <= 1
 0 <= straight_g1_i4_p0_j3 <= 1
 0 <= straight_g1_i4_p0_j5 <= 1
 0 <= home_g1_i5 <= 2
 0 <= straight_g1_i5_p0_j3 <= 2
 0 <= straight_g1_i5_p0_j4 <= 1
 0 <= crew_i1_p0_m0 <= 1
 0 <= crew_i1_p0_m1 <= 1
 0 <= crew_i2_p0_m0 <= 1
 0 <= crew_i3_p0_m0 <= 1
 0 <= crew_i4_p0_m0 <= 1
 0 <= crew_i4_p0_m1 <= 1
 0 <= crew_i5_p0_m0 <= 1
 0 <= wait_t0_i1 <= 30
 0 <= wait_t0_i2 <= 28
 0 <= wait_t0_i3 <= 30
 0 <= wait_t0_i4 <= 30
 0 <= wait_t0_i5 <= 30
 0 <= used_t0_i2_j3_w0 <= 1
 0 <= used_t0_i3_j5_w0 <= 1
 0 <= used_t0_i5_j3_w0 <= 1
General
 rest_o0
 first_o0_j1
 first_o0_j4
 rest_o1
 first_o1_j1
 first_o1_j2
 first_o1_j3
 first_o1_j4
 first_o1_j5
 rest_o2
 first_o2_j1
 first_o2_j2
 first_o2_j3
 first_o2_j4
 first_o2_j5
 home_g0_i1
 home_g1_i1
 straight_g1_i1_p0_j2
 straight_g1_i1_p0_j3
 straight_g0_i1_p0_j4
 straight_g1_i1_p0_j4
 straight_g1_i1_p0_j5
 home_g1_i2
 straight_g1_i2_p0_j1
 straight_g1_i2_p0_j3
 straight_g1_i2_p0_j4
 straight_g1_i2_p0_j5
 home_g1_i3
 straight_g1_i3_p0_j1
 straight_g1_i3_p0_j4
 straight_g1_i3_p0_j5
 home_g0_i4
 home_g1_i4
 straight_g1_i4_p0_j3
 straight_g1_i4_p0_j5
 home_g1_i5
 straight_g1_i5_p0_j3
 straight_g1_i5_p0_j4
 crew_i1_p0_m0
 crew_i1_p0_m1
 crew_i2_p0_m0
 crew_i3_p0_m0
 crew_i4_p0_m0
 crew_i4_p0_m1
 crew_i5_p0_m0
 used_t0_i2_j3_w0
 used_t0_i3_j5_w0
 used_t0_i5_j3_w0
End
