* tugplan: formulation compact, objective fuel, port rules
* alpha 0.9, beta 0.5, lambda 0.1, fairness 0.5
NAME tugplan FREE
ROWS
 N cost
 E one_crew_i1
 E one_crew_i2
 E one_crew_i3
 E one_crew_i4
 E one_crew_i5
 E origin_o0
 E origin_o1
 E origin_o2
 E arrive_g0_i1_p0
 E depart_g0_i1_p0
 E arrive_g1_i1_p0
 E depart_g1_i1_p0
 E arrive_g1_i2_p0
 E depart_g1_i2_p0
 E arrive_g1_i3_p0
 E depart_g1_i3_p0
 E arrive_g0_i4_p0
 E depart_g0_i4_p0
 E arrive_g1_i4_p0
 E depart_g1_i4_p0
 E arrive_g1_i5_p0
 E depart_g1_i5_p0
 L in_time_t0_i1_j2_w0
 L in_time_t0_i1_j3_w0
 L in_time_t0_i1_j4_w0
 L in_time_t0_i1_j5_w0
 L in_time_t0_i2_j1_w0
 L is_used_t0_i2_j3_w0
 L in_time_t0_i2_j3_w0
 L in_time_t0_i2_j4_w0
 L in_time_t0_i3_j1_w0
 L in_time_t0_i3_j4_w0
 L is_used_t0_i3_j5_w0
 L in_time_t0_i3_j5_w0
 L in_time_t0_i4_j3_w0
 L in_time_t0_i4_j5_w0
 L is_used_t0_i5_j3_w0
 L in_time_t0_i5_j3_w0
 L in_time_t0_i5_j4_w0
COLUMNS
 MARKER 'MARKER' 'INTORG'
 rest_o0 origin_o0 1
 first_o0_j1 cost 38.31777777777778
 first_o0_j1 origin_o0 1
 first_o0_j1 arrive_g0_i1_p0 1
 first_o0_j4 cost 38.31777777777778
 first_o0_j4 origin_o0 1
 first_o0_j4 arrive_g0_i4_p0 1
 rest_o1 origin_o1 1
 first_o1_j1 cost 40.849777777777774
 first_o1_j1 origin_o1 1
 first_o1_j1 arrive_g1_i1_p0 1
 first_o1_j2 cost 38.31777777777778
 first_o1_j2 origin_o1 1
 first_o1_j2 arrive_g1_i2_p0 1
 first_o1_j3 cost 39.58377777777778
 first_o1_j3 origin_o1 1
 first_o1_j3 arrive_g1_i3_p0 1
 first_o1_j4 cost 38.31777777777778
 first_o1_j4 origin_o1 1
 first_o1_j4 arrive_g1_i4_p0 1
 first_o1_j5 cost 34.519777777777776
 first_o1_j5 origin_o1 1
 first_o1_j5 arrive_g1_i5_p0 1
 rest_o2 origin_o2 1
 first_o2_j1 cost 38.31777777777778
 first_o2_j1 origin_o2 1
 first_o2_j1 arrive_g1_i1_p0 1
 first_o2_j2 cost 34.519777777777776
 first_o2_j2 origin_o2 1
 first_o2_j2 arrive_g1_i2_p0 1
 first_o2_j3 cost 40.849777777777774
 first_o2_j3 origin_o2 1
 first_o2_j3 arrive_g1_i3_p0 1
 first_o2_j4 cost 38.31777777777778
 first_o2_j4 origin_o2 1
 first_o2_j4 arrive_g1_i4_p0 1
 first_o2_j5 cost 35.78577777777778
 first_o2_j5 origin_o2 1
 first_o2_j5 arrive_g1_i5_p0 1
 home_g0_i1 cost 18.990000000000002
 home_g0_i1 depart_g0_i1_p0 -1
 home_g1_i1 cost 18.990000000000002
 home_g1_i1 depart_g1_i1_p0 -1
 straight_g1_i1_p0_j2 cost 35.78577777777778
 straight_g1_i1_p0_j2 depart_g1_i1_p0 -1
 straight_g1_i1_p0_j2 arrive_g1_i2_p0 1
 straight_g1_i1_p0_j2 in_time_t0_i1_j2_w0 57.488888888888894
 straight_g1_i1_p0_j3 cost 38.31777777777778
 straight_g1_i1_p0_j3 depart_g1_i1_p0 -1
 straight_g1_i1_p0_j3 arrive_g1_i3_p0 1
 straight_g1_i1_p0_j3 in_time_t0_i1_j3_w0 30.88888888888889
 straight_g0_i1_p0_j4 cost 38.31777777777778
 straight_g0_i1_p0_j4 depart_g0_i1_p0 -1
 straight_g0_i1_p0_j4 arrive_g0_i4_p0 1
 straight_g0_i1_p0_j4 in_time_t0_i1_j4_w0 20.88888888888889
 straight_g1_i1_p0_j4 cost 38.31777777777778
 straight_g1_i1_p0_j4 depart_g1_i1_p0 -1
 straight_g1_i1_p0_j4 arrive_g1_i4_p0 1
 straight_g1_i1_p0_j4 in_time_t0_i1_j4_w0 20.88888888888889
 straight_g1_i1_p0_j5 cost 34.519777777777776
 straight_g1_i1_p0_j5 depart_g1_i1_p0 -1
 straight_g1_i1_p0_j5 arrive_g1_i5_p0 1
 straight_g1_i1_p0_j5 in_time_t0_i1_j5_w0 15.288888888888888
 home_g1_i2 cost 15.192
 home_g1_i2 depart_g1_i2_p0 -1
 straight_g1_i2_p0_j1 cost 38.31777777777778
 straight_g1_i2_p0_j1 arrive_g1_i1_p0 1
 straight_g1_i2_p0_j1 depart_g1_i2_p0 -1
 straight_g1_i2_p0_j1 in_time_t0_i2_j1_w0 21.88888888888889
 straight_g1_i2_p0_j3 cost 40.849777777777774
 straight_g1_i2_p0_j3 depart_g1_i2_p0 -1
 straight_g1_i2_p0_j3 arrive_g1_i3_p0 1
 straight_g1_i2_p0_j3 is_used_t0_i2_j3_w0 1
 straight_g1_i2_p0_j4 cost 38.31777777777778
 straight_g1_i2_p0_j4 depart_g1_i2_p0 -1
 straight_g1_i2_p0_j4 arrive_g1_i4_p0 1
 straight_g1_i2_p0_j4 in_time_t0_i2_j4_w0 1.8888888888888893
 straight_g1_i2_p0_j5 cost 35.78577777777778
 straight_g1_i2_p0_j5 depart_g1_i2_p0 -1
 straight_g1_i2_p0_j5 arrive_g1_i5_p0 1
 home_g1_i3 cost 20.256
 home_g1_i3 depart_g1_i3_p0 -1
 straight_g1_i3_p0_j1 cost 35.78577777777778
 straight_g1_i3_p0_j1 arrive_g1_i1_p0 1
 straight_g1_i3_p0_j1 depart_g1_i3_p0 -1
 straight_g1_i3_p0_j1 in_time_t0_i3_j1_w0 50.48888888888889
 straight_g1_i3_p0_j4 cost 38.31777777777778
 straight_g1_i3_p0_j4 depart_g1_i3_p0 -1
 straight_g1_i3_p0_j4 arrive_g1_i4_p0 1
 straight_g1_i3_p0_j4 in_time_t0_i3_j4_w0 30.888888888888886
 straight_g1_i3_p0_j5 cost 34.519777777777776
 straight_g1_i3_p0_j5 depart_g1_i3_p0 -1
 straight_g1_i3_p0_j5 arrive_g1_i5_p0 1
 straight_g1_i3_p0_j5 is_used_t0_i3_j5_w0 1
 home_g0_i4 cost 18.990000000000002
 home_g0_i4 depart_g0_i4_p0 -1
 home_g1_i4 cost 18.990000000000002
 home_g1_i4 depart_g1_i4_p0 -1
 straight_g1_i4_p0_j3 cost 38.31777777777778
 straight_g1_i4_p0_j3 arrive_g1_i3_p0 1
 straight_g1_i4_p0_j3 depart_g1_i4_p0 -1
 straight_g1_i4_p0_j3 in_time_t0_i4_j3_w0 50.888888888888886
 straight_g1_i4_p0_j5 cost 35.78577777777778
 straight_g1_i4_p0_j5 depart_g1_i4_p0 -1
 straight_g1_i4_p0_j5 arrive_g1_i5_p0 1
 straight_g1_i4_p0_j5 in_time_t0_i4_j5_w0 35.48888888888889
 home_g1_i5 cost 15.192
 home_g1_i5 depart_g1_i5_p0 -1
 straight_g1_i5_p0_j3 cost 35.78577777777778
 straight_g1_i5_p0_j3 arrive_g1_i3_p0 1
 straight_g1_i5_p0_j3 depart_g1_i5_p0 -1
 straight_g1_i5_p0_j3 is_used_t0_i5_j3_w0 1
 straight_g1_i5_p0_j4 cost 38.31777777777778
 straight_g1_i5_p0_j4 arrive_g1_i4_p0 1
 straight_g1_i5_p0_j4 depart_g1_i5_p0 -1
 straight_g1_i5_p0_j4 in_time_t0_i5_j4_w0 45.888888888888886
 crew_i1_p0_m0 one_crew_i1 1
 crew_i1_p0_m0 arrive_g1_i1_p0 -1
 crew_i1_p0_m0 depart_g1_i1_p0 1
 crew_i1_p0_m1 one_crew_i1 1
 crew_i1_p0_m1 arrive_g0_i1_p0 -1
 crew_i1_p0_m1 depart_g0_i1_p0 1
 crew_i2_p0_m0 one_crew_i2 1
 crew_i2_p0_m0 arrive_g1_i2_p0 -2
 crew_i2_p0_m0 depart_g1_i2_p0 2
 crew_i3_p0_m0 one_crew_i3 1
 crew_i3_p0_m0 arrive_g1_i3_p0 -2
 crew_i3_p0_m0 depart_g1_i3_p0 2
 crew_i4_p0_m0 one_crew_i4 1
 crew_i4_p0_m0 arrive_g1_i4_p0 -1
 crew_i4_p0_m0 depart_g1_i4_p0 1
 crew_i4_p0_m1 one_crew_i4 1
 crew_i4_p0_m1 arrive_g0_i4_p0 -1
 crew_i4_p0_m1 depart_g0_i4_p0 1
 crew_i5_p0_m0 one_crew_i5 1
 crew_i5_p0_m0 arrive_g1_i5_p0 -2
 crew_i5_p0_m0 depart_g1_i5_p0 2
 MARKER 'MARKER' 'INTEND'
 wait_t0_i1 in_time_t0_i1_j2_w0 1
 wait_t0_i1 in_time_t0_i1_j3_w0 1
 wait_t0_i1 in_time_t0_i1_j4_w0 1
 wait_t0_i1 in_time_t0_i1_j5_w0 1
 wait_t0_i1 in_time_t0_i2_j1_w0 -1
 wait_t0_i1 in_time_t0_i3_j1_w0 -1
 wait_t0_i2 in_time_t0_i1_j2_w0 -1
 wait_t0_i2 in_time_t0_i2_j1_w0 1
 wait_t0_i2 in_time_t0_i2_j3_w0 1
 wait_t0_i2 in_time_t0_i2_j4_w0 1
 wait_t0_i3 in_time_t0_i1_j3_w0 -1
 wait_t0_i3 in_time_t0_i2_j3_w0 -1
 wait_t0_i3 in_time_t0_i3_j1_w0 1
 wait_t0_i3 in_time_t0_i3_j4_w0 1
 wait_t0_i3 in_time_t0_i3_j5_w0 1
 wait_t0_i3 in_time_t0_i4_j3_w0 -1
 wait_t0_i3 in_time_t0_i5_j3_w0 -1
 wait_t0_i4 in_time_t0_i1_j4_w0 -1
 wait_t0_i4 in_time_t0_i2_j4_w0 -1
 wait_t0_i4 in_time_t0_i3_j4_w0 -1
 wait_t0_i4 in_time_t0_i4_j3_w0 1
 wait_t0_i4 in_time_t0_i4_j5_w0 1
 wait_t0_i4 in_time_t0_i5_j4_w0 -1
 wait_t0_i5 in_time_t0_i1_j5_w0 -1
 wait_t0_i5 in_time_t0_i3_j5_w0 -1
 wait_t0_i5 in_time_t0_i4_j5_w0 -1
 wait_t0_i5 in_time_t0_i5_j3_w0 1
 wait_t0_i5 in_time_t0_i5_j4_w0 1
 MARKER 'MARKER' 'INTORG'
 used_t0_i2_j3_w0 is_used_t0_i2_j3_w0 -2
 used_t0_i2_j3_w0 in_time_t0_i2_j3_w0 12.28888888888889
 used_t0_i3_j5_w0 is_used_t0_i3_j5_w0 -2
 used_t0_i3_j5_w0 in_time_t0_i3_j5_w0 25.288888888888884
 used_t0_i5_j3_w0 is_used_t0_i5_j3_w0 -2
 used_t0_i5_j3_w0 in_time_t0_i5_j3_w0 55.48888888888889
 MARKER 'MARKER' 'INTEND'
 constant cost 0
RHS
 rhs one_crew_i1 1
 rhs one_crew_i2 1
 rhs one_crew_i3 1
 rhs one_crew_i4 1
 rhs one_crew_i5 1
 rhs origin_o0 1
 rhs origin_o1 1
 rhs origin_o2 1
 rhs in_time_t0_i1_j2_w0 30.000000000000004
 rhs in_time_t0_i1_j3_w0 30
 rhs in_time_t0_i1_j4_w0 30
 rhs in_time_t0_i1_j5_w0 30
 rhs in_time_t0_i2_j1_w0 28
 rhs in_time_t0_i2_j3_w0 28
 rhs in_time_t0_i2_j4_w0 28
 rhs in_time_t0_i3_j1_w0 30
 rhs in_time_t0_i3_j4_w0 30
 rhs in_time_t0_i3_j5_w0 30
 rhs in_time_t0_i4_j3_w0 30
 rhs in_time_t0_i4_j5_w0 30
 rhs in_time_t0_i5_j3_w0 30
 rhs in_time_t0_i5_j4_w0 30
BOUNDS
 FX bound constant 1
 LO bound rest_o0 0
 UP bound rest_o0 1
 LO bound first_o0_j1 0
 UP bound first_o0_j1 1
 LO bound first_o0_j4 0
 UP bound first_o0_j4 1
 LO bound rest_o1 0
 UP bound rest_o1 1
 LO bound first_o1_j1 0
 UP bound first_o1_j1 1
 LO bound first_o1_j2 0
 UP bound first_o1_j2 1
 LO bound first_o1_j3 0
 UP bound first_o1_j3 1
 LO bound first_o1_j4 0
 UP bound first_o1_j4 1
 LO bound first_o1_j5 0
 UP bound first_o1_j5 1
 LO bound rest_o2 0
 UP bound rest_o2 1
 LO bound first_o2_j1 0
 UP bound first_o2_j1 1
 LO bound first_o2_j2 0
 UP bound first_o2_j2 1
 LO bound first_o2_j3 0
 UP bound first_o2_j3 1
 LO bound first_o2_j4 0
 UP bound first_o2_j4 1
 LO bound first_o2_j5 0
 UP bound first_o2_j5 1
 LO bound home_g0_i1 0
 UP bound home_g0_i1 1
 LO bound home_g1_i1 0
 UP bound home_g1_i1 1
 LO bound straight_g1_i1_p0_j2 0
 UP bound straight_g1_i1_p0_j2 1
 LO bound straight_g1_i1_p0_j3 0
 UP bound straight_g1_i1_p0_j3 1
 LO bound straight_g0_i1_p0_j4 0
 UP bound straight_g0_i1_p0_j4 1
 LO bound straight_g1_i1_p0_j4 0
 UP bound straight_g1_i1_p0_j4 1
 LO bound straight_g1_i1_p0_j5 0
 UP bound straight_g1_i1_p0_j5 1
 LO bound home_g1_i2 0
 UP bound home_g1_i2 2
 LO bound straight_g1_i2_p0_j1 0
 UP bound straight_g1_i2_p0_j1 1
 LO bound straight_g1_i2_p0_j3 0
 UP bound straight_g1_i2_p0_j3 2
 LO bound straight_g1_i2_p0_j4 0
 UP bound straight_g1_i2_p0_j4 1
 LO bound straight_g1_i2_p0_j5 0
 UP bound straight_g1_i2_p0_j5 2
 LO bound home_g1_i3 0
 UP bound home_g1_i3 2
 LO bound straight_g1_i3_p0_j1 0
 UP bound straight_g1_i3_p0_j1 1
 LO bound straight_g1_i3_p0_j4 0
 UP bound straight_g1_i3_p0_j4 1
 LO bound straight_g1_i3_p0_j5 0
 UP bound straight_g1_i3_p0_j5 2
 LO bound home_g0_i4 0
 UP bound home_g0_i4 1
 LO bound home_g1_i4 0
 UP bound home_g1_i4 1
 LO bound straight_g1_i4_p0_j3 0
 UP bound straight_g1_i4_p0_j3 1
 LO bound straight_g1_i4_p0_j5 0
 UP bound straight_g1_i4_p0_j5 1
 LO bound home_g1_i5 0
 UP bound home_g1_i5 2
 LO bound straight_g1_i5_p0_j3 0
 UP bound straight_g1_i5_p0_j3 2
 LO bound straight_g1_i5_p0_j4 0
 UP bound straight_g1_i5_p0_j4 1
 LO bound crew_i1_p0_m0 0
 UP bound crew_i1_p0_m0 1
 LO bound crew_i1_p0_m1 0
 UP bound crew_i1_p0_m1 1
 LO bound crew_i2_p0_m0 0
 UP bound crew_i2_p0_m0 1
 LO bound crew_i3_p0_m0 0
 UP bound crew_i3_p0_m0 1
 LO bound crew_i4_p0_m0 0
 UP bound crew_i4_p0_m0 1
 LO bound crew_i4_p0_m1 0
 UP bound crew_i4_p0_m1 1
 LO bound crew_i5_p0_m0 0
 UP bound crew_i5_p0_m0 1
 LO bound wait_t0_i1 0
 UP bound wait_t0_i1 30
 LO bound wait_t0_i2 0
 UP bound wait_t0_i2 28
 LO bound wait_t0_i3 0
 UP bound wait_t0_i3 30
 LO bound wait_t0_i4 0
 UP bound wait_t0_i4 30
 LO bound wait_t0_i5 0
 UP bound wait_t0_i5 30
 LO bound used_t0_i2_j3_w0 0
 UP bound used_t0_i2_j3_w0 1
 LO bound used_t0_i3_j5_w0 0
 UP bound used_t0_i3_j5_w0 1
 LO bound used_t0_i5_j3_w0 0
 UP bound used_t0_i5_j3_w0 1
ENDATA
