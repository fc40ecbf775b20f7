\ tugplan: formulation m3, objective fuel, port rules
\ alpha 0.9, beta 0.5, lambda 0.1, fairness 0.5
Minimize
 cost: 0 constant + 21.522 x_k1_l0_i1_j1 + 16.458000000000002 x_k1_l0_i1_j2 + 18.990000000000002 x_k1_l0_i1_j3
   + 18.990000000000002 x_k1_l0_i1_j4 + 15.192 x_k1_l0_i1_j5 + 18.990000000000002 x_k1_l0_i2_j1
   + 15.192 x_k1_l0_i2_j2 + 21.522 x_k1_l0_i2_j3 + 18.990000000000002 x_k1_l0_i2_j4
   + 16.458000000000002 x_k1_l0_i2_j5 + 16.458000000000002 x_k1_l0_i3_j1 + 18.990000000000002 x_k1_l0_i3_j2
   + 21.522 x_k1_l0_i3_j3 + 18.990000000000002 x_k1_l0_i3_j4 + 15.192 x_k1_l0_i3_j5
   + 15.192 x_k1_l0_i4_j1 + 21.522 x_k1_l0_i4_j2 + 18.990000000000002 x_k1_l0_i4_j3
   + 18.990000000000002 x_k1_l0_i4_j4 + 16.458000000000002 x_k1_l0_i4_j5 + 21.522 x_k1_l0_i5_j1
   + 18.990000000000002 x_k1_l0_i5_j2 + 16.458000000000002 x_k1_l0_i5_j3 + 18.990000000000002 x_k1_l0_i5_j4
   + 15.192 x_k1_l0_i5_j5 + 21.522 x_k1_l1_i0_j1 + 18.990000000000002 x_k1_l1_i0_j2
   + 20.256 x_k1_l1_i0_j3 + 18.990000000000002 x_k1_l1_i0_j4 + 15.192 x_k1_l1_i0_j5
   + 21.522 x_k1_l1_i1_j0 + 43.044 x_k1_l1_i1_j1 + 40.512 x_k1_l1_i1_j2
   + 41.778 x_k1_l1_i1_j3 + 40.512 x_k1_l1_i1_j4 + 36.714 x_k1_l1_i1_j5
   + 18.990000000000002 x_k1_l1_i2_j0 + 40.512 x_k1_l1_i2_j1 + 37.980000000000004 x_k1_l1_i2_j2
   + 39.246 x_k1_l1_i2_j3 + 37.980000000000004 x_k1_l1_i2_j4 + 34.182 x_k1_l1_i2_j5
   + 20.256 x_k1_l1_i3_j0 + 41.778 x_k1_l1_i3_j1 + 39.246 x_k1_l1_i3_j2
   + 40.512 x_k1_l1_i3_j3 + 39.246 x_k1_l1_i3_j4 + 35.448 x_k1_l1_i3_j5
   + 18.990000000000002 x_k1_l1_i4_j0 + 40.512 x_k1_l1_i4_j1 + 37.980000000000004 x_k1_l1_i4_j2
   + 39.246 x_k1_l1_i4_j3 + 37.980000000000004 x_k1_l1_i4_j4 + 34.182 x_k1_l1_i4_j5
   + 15.192 x_k1_l1_i5_j0 + 36.714 x_k1_l1_i5_j1 + 34.182 x_k1_l1_i5_j2
   + 35.448 x_k1_l1_i5_j3 + 34.182 x_k1_l1_i5_j4 + 30.384 x_k1_l1_i5_j5
   + 18.990000000000002 x_k1_l2_i0_j1 + 15.192 x_k1_l2_i0_j2 + 21.522 x_k1_l2_i0_j3
   + 18.990000000000002 x_k1_l2_i0_j4 + 16.458000000000002 x_k1_l2_i0_j5 + 18.990000000000002 x_k1_l2_i1_j0
   + 37.980000000000004 x_k1_l2_i1_j1 + 34.182 x_k1_l2_i1_j2 + 40.512 x_k1_l2_i1_j3
   + 37.980000000000004 x_k1_l2_i1_j4 + 35.448 x_k1_l2_i1_j5 + 15.192 x_k1_l2_i2_j0
   + 34.182 x_k1_l2_i2_j1 + 30.384 x_k1_l2_i2_j2 + 36.714 x_k1_l2_i2_j3
   + 34.182 x_k1_l2_i2_j4 + 31.65 x_k1_l2_i2_j5 + 21.522 x_k1_l2_i3_j0
   + 40.512 x_k1_l2_i3_j1 + 36.714 x_k1_l2_i3_j2 + 43.044 x_k1_l2_i3_j3
   + 40.512 x_k1_l2_i3_j4 + 37.980000000000004 x_k1_l2_i3_j5 + 18.990000000000002 x_k1_l2_i4_j0
   + 37.980000000000004 x_k1_l2_i4_j1 + 34.182 x_k1_l2_i4_j2 + 40.512 x_k1_l2_i4_j3
   + 37.980000000000004 x_k1_l2_i4_j4 + 35.448 x_k1_l2_i4_j5 + 16.458000000000002 x_k1_l2_i5_j0
   + 35.448 x_k1_l2_i5_j1 + 31.65 x_k1_l2_i5_j2 + 37.980000000000004 x_k1_l2_i5_j3
   + 35.448 x_k1_l2_i5_j4 + 32.916000000000004 x_k1_l2_i5_j5 + 21.522 x_k2_l0_i1_j1
   + 16.458000000000002 x_k2_l0_i1_j2 + 18.990000000000002 x_k2_l0_i1_j3 + 18.990000000000002 x_k2_l0_i1_j4
   + 15.192 x_k2_l0_i1_j5 + 18.990000000000002 x_k2_l0_i2_j1 + 15.192 x_k2_l0_i2_j2
   + 21.522 x_k2_l0_i2_j3 + 18.990000000000002 x_k2_l0_i2_j4 + 16.458000000000002 x_k2_l0_i2_j5
   + 16.458000000000002 x_k2_l0_i3_j1 + 18.990000000000002 x_k2_l0_i3_j2 + 21.522 x_k2_l0_i3_j3
   + 18.990000000000002 x_k2_l0_i3_j4 + 15.192 x_k2_l0_i3_j5 + 15.192 x_k2_l0_i4_j1
   + 21.522 x_k2_l0_i4_j2 + 18.990000000000002 x_k2_l0_i4_j3 + 18.990000000000002 x_k2_l0_i4_j4
   + 16.458000000000002 x_k2_l0_i4_j5 + 21.522 x_k2_l0_i5_j1 + 18.990000000000002 x_k2_l0_i5_j2
   + 16.458000000000002 x_k2_l0_i5_j3 + 18.990000000000002 x_k2_l0_i5_j4 + 15.192 x_k2_l0_i5_j5
   + 21.522 x_k2_l1_i0_j1 + 18.990000000000002 x_k2_l1_i0_j2 + 20.256 x_k2_l1_i0_j3
   + 18.990000000000002 x_k2_l1_i0_j4 + 15.192 x_k2_l1_i0_j5 + 21.522 x_k2_l1_i1_j0
   + 43.044 x_k2_l1_i1_j1 + 40.512 x_k2_l1_i1_j2 + 41.778 x_k2_l1_i1_j3
   + 40.512 x_k2_l1_i1_j4 + 36.714 x_k2_l1_i1_j5 + 18.990000000000002 x_k2_l1_i2_j0
   + 40.512 x_k2_l1_i2_j1 + 37.980000000000004 x_k2_l1_i2_j2 + 39.246 x_k2_l1_i2_j3
   + 37.980000000000004 x_k2_l1_i2_j4 + 34.182 x_k2_l1_i2_j5 + 20.256 x_k2_l1_i3_j0
   + 41.778 x_k2_l1_i3_j1 + 39.246 x_k2_l1_i3_j2 + 40.512 x_k2_l1_i3_j3
   + 39.246 x_k2_l1_i3_j4 + 35.448 x_k2_l1_i3_j5 + 18.990000000000002 x_k2_l1_i4_j0
   + 40.512 x_k2_l1_i4_j1 + 37.980000000000004 x_k2_l1_i4_j2 + 39.246 x_k2_l1_i4_j3
   + 37.980000000000004 x_k2_l1_i4_j4 + 34.182 x_k2_l1_i4_j5 + 15.192 x_k2_l1_i5_j0
   + 36.714 x_k2_l1_i5_j1 + 34.182 x_k2_l1_i5_j2 + 35.448 x_k2_l1_i5_j3
   + 34.182 x_k2_l1_i5_j4 + 30.384 x_k2_l1_i5_j5 + 18.990000000000002 x_k2_l2_i0_j1
   + 15.192 x_k2_l2_i0_j2 + 21.522 x_k2_l2_i0_j3 + 18.990000000000002 x_k2_l2_i0_j4
   + 16.458000000000002 x_k2_l2_i0_j5 + 18.990000000000002 x_k2_l2_i1_j0 + 37.980000000000004 x_k2_l2_i1_j1
   + 34.182 x_k2_l2_i1_j2 + 40.512 x_k2_l2_i1_j3 + 37.980000000000004 x_k2_l2_i1_j4
   + 35.448 x_k2_l2_i1_j5 + 15.192 x_k2_l2_i2_j0 + 34.182 x_k2_l2_i2_j1
   + 30.384 x_k2_l2_i2_j2 + 36.714 x_k2_l2_i2_j3 + 34.182 x_k2_l2_i2_j4
   + 31.65 x_k2_l2_i2_j5 + 21.522 x_k2_l2_i3_j0 + 40.512 x_k2_l2_i3_j1
   + 36.714 x_k2_l2_i3_j2 + 43.044 x_k2_l2_i3_j3 + 40.512 x_k2_l2_i3_j4
   + 37.980000000000004 x_k2_l2_i3_j5 + 18.990000000000002 x_k2_l2_i4_j0 + 37.980000000000004 x_k2_l2_i4_j1
   + 34.182 x_k2_l2_i4_j2 + 40.512 x_k2_l2_i4_j3 + 37.980000000000004 x_k2_l2_i4_j4
   + 35.448 x_k2_l2_i4_j5 + 16.458000000000002 x_k2_l2_i5_j0 + 35.448 x_k2_l2_i5_j1
   + 31.65 x_k2_l2_i5_j2 + 37.980000000000004 x_k2_l2_i5_j3 + 35.448 x_k2_l2_i5_j4
   + 32.916000000000004 x_k2_l2_i5_j5 + 21.522 x_k3_l0_i1_j1 + 16.458000000000002 x_k3_l0_i1_j2
   + 18.990000000000002 x_k3_l0_i1_j3 + 18.990000000000002 x_k3_l0_i1_j4 + 15.192 x_k3_l0_i1_j5
   + 18.990000000000002 x_k3_l0_i2_j1 + 15.192 x_k3_l0_i2_j2 + 21.522 x_k3_l0_i2_j3
   + 18.990000000000002 x_k3_l0_i2_j4 + 16.458000000000002 x_k3_l0_i2_j5 + 16.458000000000002 x_k3_l0_i3_j1
   + 18.990000000000002 x_k3_l0_i3_j2 + 21.522 x_k3_l0_i3_j3 + 18.990000000000002 x_k3_l0_i3_j4
   + 15.192 x_k3_l0_i3_j5 + 15.192 x_k3_l0_i4_j1 + 21.522 x_k3_l0_i4_j2
   + 18.990000000000002 x_k3_l0_i4_j3 + 18.990000000000002 x_k3_l0_i4_j4 + 16.458000000000002 x_k3_l0_i4_j5
   + 21.522 x_k3_l0_i5_j1 + 18.990000000000002 x_k3_l0_i5_j2 + 16.458000000000002 x_k3_l0_i5_j3
   + 18.990000000000002 x_k3_l0_i5_j4 + 15.192 x_k3_l0_i5_j5 + 21.522 x_k3_l1_i0_j1
   + 18.990000000000002 x_k3_l1_i0_j2 + 20.256 x_k3_l1_i0_j3 + 18.990000000000002 x_k3_l1_i0_j4
   + 15.192 x_k3_l1_i0_j5 + 21.522 x_k3_l1_i1_j0 + 43.044 x_k3_l1_i1_j1
   + 40.512 x_k3_l1_i1_j2 + 41.778 x_k3_l1_i1_j3 + 40.512 x_k3_l1_i1_j4
   + 36.714 x_k3_l1_i1_j5 + 18.990000000000002 x_k3_l1_i2_j0 + 40.512 x_k3_l1_i2_j1
   + 37.980000000000004 x_k3_l1_i2_j2 + 39.246 x_k3_l1_i2_j3 + 37.980000000000004 x_k3_l1_i2_j4
   + 34.182 x_k3_l1_i2_j5 + 20.256 x_k3_l1_i3_j0 + 41.778 x_k3_l1_i3_j1
   + 39.246 x_k3_l1_i3_j2 + 40.512 x_k3_l1_i3_j3 + 39.246 x_k3_l1_i3_j4
   + 35.448 x_k3_l1_i3_j5 + 18.990000000000002 x_k3_l1_i4_j0 + 40.512 x_k3_l1_i4_j1
   + 37.980000000000004 x_k3_l1_i4_j2 + 39.246 x_k3_l1_i4_j3 + 37.980000000000004 x_k3_l1_i4_j4
   + 34.182 x_k3_l1_i4_j5 + 15.192 x_k3_l1_i5_j0 + 36.714 x_k3_l1_i5_j1
   + 34.182 x_k3_l1_i5_j2 + 35.448 x_k3_l1_i5_j3 + 34.182 x_k3_l1_i5_j4
   + 30.384 x_k3_l1_i5_j5 + 18.990000000000002 x_k3_l2_i0_j1 + 15.192 x_k3_l2_i0_j2
   + 21.522 x_k3_l2_i0_j3 + 18.990000000000002 x_k3_l2_i0_j4 + 16.458000000000002 x_k3_l2_i0_j5
   + 18.990000000000002 x_k3_l2_i1_j0 + 37.980000000000004 x_k3_l2_i1_j1 + 34.182 x_k3_l2_i1_j2
   + 40.512 x_k3_l2_i1_j3 + 37.980000000000004 x_k3_l2_i1_j4 + 35.448 x_k3_l2_i1_j5
   + 15.192 x_k3_l2_i2_j0 + 34.182 x_k3_l2_i2_j1 + 30.384 x_k3_l2_i2_j2
   + 36.714 x_k3_l2_i2_j3 + 34.182 x_k3_l2_i2_j4 + 31.65 x_k3_l2_i2_j5
   + 21.522 x_k3_l2_i3_j0 + 40.512 x_k3_l2_i3_j1 + 36.714 x_k3_l2_i3_j2
   + 43.044 x_k3_l2_i3_j3 + 40.512 x_k3_l2_i3_j4 + 37.980000000000004 x_k3_l2_i3_j5
   + 18.990000000000002 x_k3_l2_i4_j0 + 37.980000000000004 x_k3_l2_i4_j1 + 34.182 x_k3_l2_i4_j2
   + 40.512 x_k3_l2_i4_j3 + 37.980000000000004 x_k3_l2_i4_j4 + 35.448 x_k3_l2_i4_j5
   + 16.458000000000002 x_k3_l2_i5_j0 + 35.448 x_k3_l2_i5_j1 + 31.65 x_k3_l2_i5_j2
   + 37.980000000000004 x_k3_l2_i5_j3 + 35.448 x_k3_l2_i5_j4 + 32.916000000000004 x_k3_l2_i5_j5
   + 2.45 y_k1_i1 + 2.45 y_k1_i2 + 2.45 y_k1_i3
   + 2.45 y_k1_i4 + 2.45 y_k1_i5 + 2.45 y_k2_i1
   + 2.45 y_k2_i2 + 2.45 y_k2_i3 + 2.45 y_k2_i4
   + 2.45 y_k2_i5 + 2.45 y_k3_i1 + 2.45 y_k3_i2
   + 2.45 y_k3_i3 + 2.45 y_k3_i4 + 2.45 y_k3_i5
Subject To
 constant_is_one: constant = 1
 eq04_origin_k1_l0: + x_k1_l0_i0_j0 + x_k1_l0_i0_j1 + x_k1_l0_i0_j2
   + x_k1_l0_i0_j3 + x_k1_l0_i0_j4 + x_k1_l0_i0_j5 <= 0
 eq04_origin_k1_l1: + x_k1_l1_i0_j0 + x_k1_l1_i0_j1 + x_k1_l1_i0_j2
   + x_k1_l1_i0_j3 + x_k1_l1_i0_j4 + x_k1_l1_i0_j5 <= 0
 eq04_origin_k1_l2: + x_k1_l2_i0_j0 + x_k1_l2_i0_j1 + x_k1_l2_i0_j2
   + x_k1_l2_i0_j3 + x_k1_l2_i0_j4 + x_k1_l2_i0_j5 <= 1
 eq11_ends_at_base_k1_i0: + x_k1_l0_i0_j0 = 0
 eq11_ends_at_base_k1_i1: + x_k1_l0_i1_j0 = 0
 eq11_ends_at_base_k1_i2: + x_k1_l0_i2_j0 = 0
 eq11_ends_at_base_k1_i3: + x_k1_l0_i3_j0 = 0
 eq11_ends_at_base_k1_i4: + x_k1_l0_i4_j0 = 0
 eq11_ends_at_base_k1_i5: + x_k1_l0_i5_j0 = 0
 eq12_at_most_k1: + 0.25 xp_k1_i1 + 0.25 xp_k1_i2 + 0.25 xp_k1_i3
   + 0.25 xp_k1_i4 + 0.25 xp_k1_i5 - 0.75 xp_k2_i1
   - 0.75 xp_k2_i2 - 0.75 xp_k2_i3 - 0.75 xp_k2_i4
   - 0.75 xp_k2_i5 - 0.75 xp_k3_i1 - 0.75 xp_k3_i2
   - 0.75 xp_k3_i3 - 0.75 xp_k3_i4 - 0.75 xp_k3_i5 <= 0
 eq12_at_least_k1: - 1.25 xp_k1_i1 - 1.25 xp_k1_i2 - 1.25 xp_k1_i3
   - 1.25 xp_k1_i4 - 1.25 xp_k1_i5 - 0.25 xp_k2_i1
   - 0.25 xp_k2_i2 - 0.25 xp_k2_i3 - 0.25 xp_k2_i4
   - 0.25 xp_k2_i5 - 0.25 xp_k3_i1 - 0.25 xp_k3_i2
   - 0.25 xp_k3_i3 - 0.25 xp_k3_i4 - 0.25 xp_k3_i5 <= 0
 eq05_flow_k1_i1: + x_k1_l0_i0_j1 - x_k1_l0_i1_j0 - x_k1_l0_i1_j2
   - x_k1_l0_i1_j3 - x_k1_l0_i1_j4 - x_k1_l0_i1_j5
   + x_k1_l0_i2_j1 + x_k1_l0_i3_j1 + x_k1_l0_i4_j1
   + x_k1_l0_i5_j1 + x_k1_l1_i0_j1 - x_k1_l1_i1_j0
   - x_k1_l1_i1_j2 - x_k1_l1_i1_j3 - x_k1_l1_i1_j4
   - x_k1_l1_i1_j5 + x_k1_l1_i2_j1 + x_k1_l1_i3_j1
   + x_k1_l1_i4_j1 + x_k1_l1_i5_j1 + x_k1_l2_i0_j1
   - x_k1_l2_i1_j0 - x_k1_l2_i1_j2 - x_k1_l2_i1_j3
   - x_k1_l2_i1_j4 - x_k1_l2_i1_j5 + x_k1_l2_i2_j1
   + x_k1_l2_i3_j1 + x_k1_l2_i4_j1 + x_k1_l2_i5_j1 = 0
 eq07_straight_k1_i1_j1: + 74.51111111111112 x_k1_l0_i1_j1 + y_k1_i1 <= 71.11111111111111
 eq06_through_base_k1_l1_i1_j1: + 77.91111111111111 x_k1_l1_i1_j1 + y_k1_i1 <= 71.11111111111111
 eq06_through_base_k1_l2_i1_j1: + 77.11111111111111 x_k1_l2_i1_j1 + y_k1_i1 <= 71.11111111111111
 eq07_straight_k1_i1_j2: + 73.71111111111111 x_k1_l0_i1_j2 + s_k1_i1 - s_k1_i2
   + y_k1_i1 <= 71.11111111111111
 eq06_through_base_k1_l1_i1_j2: + 77.51111111111112 x_k1_l1_i1_j2 + s_k1_i1 - s_k1_i2
   + y_k1_i1 <= 71.11111111111111
 eq06_through_base_k1_l2_i1_j2: + 76.51111111111112 x_k1_l2_i1_j2 + s_k1_i1 - s_k1_i2
   + y_k1_i1 <= 71.11111111111111
 eq07_straight_k1_i1_j3: + 74.11111111111111 x_k1_l0_i1_j3 + s_k1_i1 - s_k1_i3
   + y_k1_i1 <= 71.11111111111111
 eq06_through_base_k1_l1_i1_j3: + 77.71111111111111 x_k1_l1_i1_j3 + s_k1_i1 - s_k1_i3
   + y_k1_i1 <= 71.11111111111111
 eq06_through_base_k1_l2_i1_j3: + 77.51111111111112 x_k1_l2_i1_j3 + s_k1_i1 - s_k1_i3
   + y_k1_i1 <= 71.11111111111111
 eq07_straight_k1_i1_j4: + 74.11111111111111 x_k1_l0_i1_j4 + s_k1_i1 - s_k1_i4
   + y_k1_i1 <= 71.11111111111111
 eq06_through_base_k1_l1_i1_j4: + 77.51111111111112 x_k1_l1_i1_j4 + s_k1_i1 - s_k1_i4
   + y_k1_i1 <= 71.11111111111111
 eq06_through_base_k1_l2_i1_j4: + 77.11111111111111 x_k1_l2_i1_j4 + s_k1_i1 - s_k1_i4
   + y_k1_i1 <= 71.11111111111111
 eq07_straight_k1_i1_j5: + 73.51111111111112 x_k1_l0_i1_j5 + s_k1_i1 - s_k1_i5
   + y_k1_i1 <= 71.11111111111111
 eq06_through_base_k1_l1_i1_j5: + 76.91111111111111 x_k1_l1_i1_j5 + s_k1_i1 - s_k1_i5
   + y_k1_i1 <= 71.11111111111111
 eq06_through_base_k1_l2_i1_j5: + 76.71111111111111 x_k1_l2_i1_j5 + s_k1_i1 - s_k1_i5
   + y_k1_i1 <= 71.11111111111111
 eq08_opens_k1_i1: + 20 xp_k1_i1 - s_k1_i1 <= 0
 eq08_closes_k1_i1: - 50 xp_k1_i1 + s_k1_i1 <= 0
 eq19_link_k1_i1: + x_k1_l0_i1_j0 + x_k1_l0_i1_j1 + x_k1_l0_i1_j2
   + x_k1_l0_i1_j3 + x_k1_l0_i1_j4 + x_k1_l0_i1_j5
   + x_k1_l1_i1_j0 + x_k1_l1_i1_j1 + x_k1_l1_i1_j2
   + x_k1_l1_i1_j3 + x_k1_l1_i1_j4 + x_k1_l1_i1_j5
   + x_k1_l2_i1_j0 + x_k1_l2_i1_j1 + x_k1_l2_i1_j2
   + x_k1_l2_i1_j3 + x_k1_l2_i1_j4 + x_k1_l2_i1_j5
   - xp_k1_i1 = 0
 eq30_shortest_k1_i1: + 7.888888888888889 xp_k1_i1 - y_k1_i1 <= 0
 eq31_longest_k1_i1: - 21.11111111111111 xp_k1_i1 + y_k1_i1 <= 0
 eq05_flow_k1_i2: + x_k1_l0_i0_j2 + x_k1_l0_i1_j2 - x_k1_l0_i2_j0
   - x_k1_l0_i2_j1 - x_k1_l0_i2_j3 - x_k1_l0_i2_j4
   - x_k1_l0_i2_j5 + x_k1_l0_i3_j2 + x_k1_l0_i4_j2
   + x_k1_l0_i5_j2 + x_k1_l1_i0_j2 + x_k1_l1_i1_j2
   - x_k1_l1_i2_j0 - x_k1_l1_i2_j1 - x_k1_l1_i2_j3
   - x_k1_l1_i2_j4 - x_k1_l1_i2_j5 + x_k1_l1_i3_j2
   + x_k1_l1_i4_j2 + x_k1_l1_i5_j2 + x_k1_l2_i0_j2
   + x_k1_l2_i1_j2 - x_k1_l2_i2_j0 - x_k1_l2_i2_j1
   - x_k1_l2_i2_j3 - x_k1_l2_i2_j4 - x_k1_l2_i2_j5
   + x_k1_l2_i3_j2 + x_k1_l2_i4_j2 + x_k1_l2_i5_j2 = 0
 eq07_straight_k1_i2_j1: + 55.111111111111114 x_k1_l0_i2_j1 - s_k1_i1 + s_k1_i2
   + y_k1_i2 <= 52.111111111111114
 eq06_through_base_k1_l1_i2_j1: + 58.51111111111111 x_k1_l1_i2_j1 - s_k1_i1 + s_k1_i2
   + y_k1_i2 <= 52.111111111111114
 eq06_through_base_k1_l2_i2_j1: + 57.51111111111111 x_k1_l2_i2_j1 - s_k1_i1 + s_k1_i2
   + y_k1_i2 <= 52.111111111111114
 eq07_straight_k1_i2_j2: + 54.51111111111111 x_k1_l0_i2_j2 + y_k1_i2 <= 52.111111111111114
 eq06_through_base_k1_l1_i2_j2: + 58.111111111111114 x_k1_l1_i2_j2 + y_k1_i2 <= 52.111111111111114
 eq06_through_base_k1_l2_i2_j2: + 56.91111111111111 x_k1_l2_i2_j2 + y_k1_i2 <= 52.111111111111114
 eq07_straight_k1_i2_j3: + 55.51111111111111 x_k1_l0_i2_j3 + s_k1_i2 - s_k1_i3
   + y_k1_i2 <= 52.111111111111114
 eq06_through_base_k1_l1_i2_j3: + 58.31111111111112 x_k1_l1_i2_j3 + s_k1_i2 - s_k1_i3
   + y_k1_i2 <= 52.111111111111114
 eq06_through_base_k1_l2_i2_j3: + 57.91111111111111 x_k1_l2_i2_j3 + s_k1_i2 - s_k1_i3
   + y_k1_i2 <= 52.111111111111114
 eq07_straight_k1_i2_j4: + 55.111111111111114 x_k1_l0_i2_j4 + s_k1_i2 - s_k1_i4
   + y_k1_i2 <= 52.111111111111114
 eq06_through_base_k1_l1_i2_j4: + 58.111111111111114 x_k1_l1_i2_j4 + s_k1_i2 - s_k1_i4
   + y_k1_i2 <= 52.111111111111114
 eq06_through_base_k1_l2_i2_j4: + 57.51111111111111 x_k1_l2_i2_j4 + s_k1_i2 - s_k1_i4
   + y_k1_i2 <= 52.111111111111114
 eq07_straight_k1_i2_j5: + 54.711111111111116 x_k1_l0_i2_j5 + s_k1_i2 - s_k1_i5
   + y_k1_i2 <= 52.111111111111114
 eq06_through_base_k1_l1_i2_j5: + 57.51111111111111 x_k1_l1_i2_j5 + s_k1_i2 - s_k1_i5
   + y_k1_i2 <= 52.111111111111114
 eq06_through_base_k1_l2_i2_j5: + 57.111111111111114 x_k1_l2_i2_j5 + s_k1_i2 - s_k1_i5
   + y_k1_i2 <= 52.111111111111114
 eq08_opens_k1_i2: + xp_k1_i2 - s_k1_i2 <= 0
 eq08_closes_k1_i2: - 31 xp_k1_i2 + s_k1_i2 <= 0
 eq19_link_k1_i2: + x_k1_l0_i2_j0 + x_k1_l0_i2_j1 + x_k1_l0_i2_j2
   + x_k1_l0_i2_j3 + x_k1_l0_i2_j4 + x_k1_l0_i2_j5
   + x_k1_l1_i2_j0 + x_k1_l1_i2_j1 + x_k1_l1_i2_j2
   + x_k1_l1_i2_j3 + x_k1_l1_i2_j4 + x_k1_l1_i2_j5
   + x_k1_l2_i2_j0 + x_k1_l2_i2_j1 + x_k1_l2_i2_j2
   + x_k1_l2_i2_j3 + x_k1_l2_i2_j4 + x_k1_l2_i2_j5
   - xp_k1_i2 = 0
 eq30_shortest_k1_i2: + 7.888888888888889 xp_k1_i2 - y_k1_i2 <= 0
 eq31_longest_k1_i2: - 21.11111111111111 xp_k1_i2 + y_k1_i2 <= 0
 eq05_flow_k1_i3: + x_k1_l0_i0_j3 + x_k1_l0_i1_j3 + x_k1_l0_i2_j3
   - x_k1_l0_i3_j0 - x_k1_l0_i3_j1 - x_k1_l0_i3_j2
   - x_k1_l0_i3_j4 - x_k1_l0_i3_j5 + x_k1_l0_i4_j3
   + x_k1_l0_i5_j3 + x_k1_l1_i0_j3 + x_k1_l1_i1_j3
   + x_k1_l1_i2_j3 - x_k1_l1_i3_j0 - x_k1_l1_i3_j1
   - x_k1_l1_i3_j2 - x_k1_l1_i3_j4 - x_k1_l1_i3_j5
   + x_k1_l1_i4_j3 + x_k1_l1_i5_j3 + x_k1_l2_i0_j3
   + x_k1_l2_i1_j3 + x_k1_l2_i2_j3 - x_k1_l2_i3_j0
   - x_k1_l2_i3_j1 - x_k1_l2_i3_j2 - x_k1_l2_i3_j4
   - x_k1_l2_i3_j5 + x_k1_l2_i4_j3 + x_k1_l2_i5_j3 = 0
 eq07_straight_k1_i3_j1: + 83.71111111111111 x_k1_l0_i3_j1 - s_k1_i1 + s_k1_i3
   + y_k1_i3 <= 81.11111111111111
 eq06_through_base_k1_l1_i3_j1: + 87.71111111111111 x_k1_l1_i3_j1 - s_k1_i1 + s_k1_i3
   + y_k1_i3 <= 81.11111111111111
 eq06_through_base_k1_l2_i3_j1: + 87.51111111111112 x_k1_l2_i3_j1 - s_k1_i1 + s_k1_i3
   + y_k1_i3 <= 81.11111111111111
 eq07_straight_k1_i3_j2: + 84.11111111111111 x_k1_l0_i3_j2 - s_k1_i2 + s_k1_i3
   + y_k1_i3 <= 81.11111111111111
 eq06_through_base_k1_l1_i3_j2: + 87.31111111111112 x_k1_l1_i3_j2 - s_k1_i2 + s_k1_i3
   + y_k1_i3 <= 81.11111111111111
 eq06_through_base_k1_l2_i3_j2: + 86.91111111111111 x_k1_l2_i3_j2 - s_k1_i2 + s_k1_i3
   + y_k1_i3 <= 81.11111111111111
 eq07_straight_k1_i3_j3: + 84.51111111111112 x_k1_l0_i3_j3 + y_k1_i3 <= 81.11111111111111
 eq06_through_base_k1_l1_i3_j3: + 87.51111111111112 x_k1_l1_i3_j3 + y_k1_i3 <= 81.11111111111111
 eq06_through_base_k1_l2_i3_j3: + 87.91111111111111 x_k1_l2_i3_j3 + y_k1_i3 <= 81.11111111111111
 eq07_straight_k1_i3_j4: + 84.11111111111111 x_k1_l0_i3_j4 + s_k1_i3 - s_k1_i4
   + y_k1_i3 <= 81.11111111111111
 eq06_through_base_k1_l1_i3_j4: + 87.31111111111112 x_k1_l1_i3_j4 + s_k1_i3 - s_k1_i4
   + y_k1_i3 <= 81.11111111111111
 eq06_through_base_k1_l2_i3_j4: + 87.51111111111112 x_k1_l2_i3_j4 + s_k1_i3 - s_k1_i4
   + y_k1_i3 <= 81.11111111111111
 eq07_straight_k1_i3_j5: + 83.51111111111112 x_k1_l0_i3_j5 + s_k1_i3 - s_k1_i5
   + y_k1_i3 <= 81.11111111111111
 eq06_through_base_k1_l1_i3_j5: + 86.71111111111111 x_k1_l1_i3_j5 + s_k1_i3 - s_k1_i5
   + y_k1_i3 <= 81.11111111111111
 eq06_through_base_k1_l2_i3_j5: + 87.11111111111111 x_k1_l2_i3_j5 + s_k1_i3 - s_k1_i5
   + y_k1_i3 <= 81.11111111111111
 eq08_opens_k1_i3: + 30 xp_k1_i3 - s_k1_i3 <= 0
 eq08_closes_k1_i3: - 60 xp_k1_i3 + s_k1_i3 <= 0
 eq19_link_k1_i3: + x_k1_l0_i3_j0 + x_k1_l0_i3_j1 + x_k1_l0_i3_j2
   + x_k1_l0_i3_j3 + x_k1_l0_i3_j4 + x_k1_l0_i3_j5
   + x_k1_l1_i3_j0 + x_k1_l1_i3_j1 + x_k1_l1_i3_j2
   + x_k1_l1_i3_j3 + x_k1_l1_i3_j4 + x_k1_l1_i3_j5
   + x_k1_l2_i3_j0 + x_k1_l2_i3_j1 + x_k1_l2_i3_j2
   + x_k1_l2_i3_j3 + x_k1_l2_i3_j4 + x_k1_l2_i3_j5
   - xp_k1_i3 = 0
 eq30_shortest_k1_i3: + 7.888888888888889 xp_k1_i3 - y_k1_i3 <= 0
 eq31_longest_k1_i3: - 21.11111111111111 xp_k1_i3 + y_k1_i3 <= 0
 eq05_flow_k1_i4: + x_k1_l0_i0_j4 + x_k1_l0_i1_j4 + x_k1_l0_i2_j4
   + x_k1_l0_i3_j4 - x_k1_l0_i4_j0 - x_k1_l0_i4_j1
   - x_k1_l0_i4_j2 - x_k1_l0_i4_j3 - x_k1_l0_i4_j5
   + x_k1_l0_i5_j4 + x_k1_l1_i0_j4 + x_k1_l1_i1_j4
   + x_k1_l1_i2_j4 + x_k1_l1_i3_j4 - x_k1_l1_i4_j0
   - x_k1_l1_i4_j1 - x_k1_l1_i4_j2 - x_k1_l1_i4_j3
   - x_k1_l1_i4_j5 + x_k1_l1_i5_j4 + x_k1_l2_i0_j4
   + x_k1_l2_i1_j4 + x_k1_l2_i2_j4 + x_k1_l2_i3_j4
   - x_k1_l2_i4_j0 - x_k1_l2_i4_j1 - x_k1_l2_i4_j2
   - x_k1_l2_i4_j3 - x_k1_l2_i4_j5 + x_k1_l2_i5_j4 = 0
 eq07_straight_k1_i4_j1: + 93.51111111111112 x_k1_l0_i4_j1 - s_k1_i1 + s_k1_i4
   + y_k1_i4 <= 91.11111111111111
 eq06_through_base_k1_l1_i4_j1: + 97.51111111111112 x_k1_l1_i4_j1 - s_k1_i1 + s_k1_i4
   + y_k1_i4 <= 91.11111111111111
 eq06_through_base_k1_l2_i4_j1: + 97.11111111111111 x_k1_l2_i4_j1 - s_k1_i1 + s_k1_i4
   + y_k1_i4 <= 91.11111111111111
 eq07_straight_k1_i4_j2: + 94.51111111111112 x_k1_l0_i4_j2 - s_k1_i2 + s_k1_i4
   + y_k1_i4 <= 91.11111111111111
 eq06_through_base_k1_l1_i4_j2: + 97.11111111111111 x_k1_l1_i4_j2 - s_k1_i2 + s_k1_i4
   + y_k1_i4 <= 91.11111111111111
 eq06_through_base_k1_l2_i4_j2: + 96.51111111111112 x_k1_l2_i4_j2 - s_k1_i2 + s_k1_i4
   + y_k1_i4 <= 91.11111111111111
 eq07_straight_k1_i4_j3: + 94.11111111111111 x_k1_l0_i4_j3 - s_k1_i3 + s_k1_i4
   + y_k1_i4 <= 91.11111111111111
 eq06_through_base_k1_l1_i4_j3: + 97.31111111111112 x_k1_l1_i4_j3 - s_k1_i3 + s_k1_i4
   + y_k1_i4 <= 91.11111111111111
 eq06_through_base_k1_l2_i4_j3: + 97.51111111111112 x_k1_l2_i4_j3 - s_k1_i3 + s_k1_i4
   + y_k1_i4 <= 91.11111111111111
 eq07_straight_k1_i4_j4: + 94.11111111111111 x_k1_l0_i4_j4 + y_k1_i4 <= 91.11111111111111
 eq06_through_base_k1_l1_i4_j4: + 97.11111111111111 x_k1_l1_i4_j4 + y_k1_i4 <= 91.11111111111111
 eq06_through_base_k1_l2_i4_j4: + 97.11111111111111 x_k1_l2_i4_j4 + y_k1_i4 <= 91.11111111111111
 eq07_straight_k1_i4_j5: + 93.71111111111111 x_k1_l0_i4_j5 + s_k1_i4 - s_k1_i5
   + y_k1_i4 <= 91.11111111111111
 eq06_through_base_k1_l1_i4_j5: + 96.51111111111112 x_k1_l1_i4_j5 + s_k1_i4 - s_k1_i5
   + y_k1_i4 <= 91.11111111111111
 eq06_through_base_k1_l2_i4_j5: + 96.71111111111111 x_k1_l2_i4_j5 + s_k1_i4 - s_k1_i5
   + y_k1_i4 <= 91.11111111111111
 eq08_opens_k1_i4: + 40 xp_k1_i4 - s_k1_i4 <= 0
 eq08_closes_k1_i4: - 70 xp_k1_i4 + s_k1_i4 <= 0
 eq19_link_k1_i4: + x_k1_l0_i4_j0 + x_k1_l0_i4_j1 + x_k1_l0_i4_j2
   + x_k1_l0_i4_j3 + x_k1_l0_i4_j4 + x_k1_l0_i4_j5
   + x_k1_l1_i4_j0 + x_k1_l1_i4_j1 + x_k1_l1_i4_j2
   + x_k1_l1_i4_j3 + x_k1_l1_i4_j4 + x_k1_l1_i4_j5
   + x_k1_l2_i4_j0 + x_k1_l2_i4_j1 + x_k1_l2_i4_j2
   + x_k1_l2_i4_j3 + x_k1_l2_i4_j4 + x_k1_l2_i4_j5
   - xp_k1_i4 = 0
 eq30_shortest_k1_i4: + 7.888888888888889 xp_k1_i4 - y_k1_i4 <= 0
 eq31_longest_k1_i4: - 21.11111111111111 xp_k1_i4 + y_k1_i4 <= 0
 eq05_flow_k1_i5: + x_k1_l0_i0_j5 + x_k1_l0_i1_j5 + x_k1_l0_i2_j5
   + x_k1_l0_i3_j5 + x_k1_l0_i4_j5 - x_k1_l0_i5_j0
   - x_k1_l0_i5_j1 - x_k1_l0_i5_j2 - x_k1_l0_i5_j3
   - x_k1_l0_i5_j4 + x_k1_l1_i0_j5 + x_k1_l1_i1_j5
   + x_k1_l1_i2_j5 + x_k1_l1_i3_j5 + x_k1_l1_i4_j5
   - x_k1_l1_i5_j0 - x_k1_l1_i5_j1 - x_k1_l1_i5_j2
   - x_k1_l1_i5_j3 - x_k1_l1_i5_j4 + x_k1_l2_i0_j5
   + x_k1_l2_i1_j5 + x_k1_l2_i2_j5 + x_k1_l2_i3_j5
   + x_k1_l2_i4_j5 - x_k1_l2_i5_j0 - x_k1_l2_i5_j1
   - x_k1_l2_i5_j2 - x_k1_l2_i5_j3 - x_k1_l2_i5_j4 = 0
 eq07_straight_k1_i5_j1: + 99.51111111111112 x_k1_l0_i5_j1 - s_k1_i1 + s_k1_i5
   + y_k1_i5 <= 96.11111111111111
 eq06_through_base_k1_l1_i5_j1: + 101.91111111111111 x_k1_l1_i5_j1 - s_k1_i1 + s_k1_i5
   + y_k1_i5 <= 96.11111111111111
 eq06_through_base_k1_l2_i5_j1: + 101.71111111111111 x_k1_l2_i5_j1 - s_k1_i1 + s_k1_i5
   + y_k1_i5 <= 96.11111111111111
 eq07_straight_k1_i5_j2: + 99.11111111111111 x_k1_l0_i5_j2 - s_k1_i2 + s_k1_i5
   + y_k1_i5 <= 96.11111111111111
 eq06_through_base_k1_l1_i5_j2: + 101.51111111111112 x_k1_l1_i5_j2 - s_k1_i2 + s_k1_i5
   + y_k1_i5 <= 96.11111111111111
 eq06_through_base_k1_l2_i5_j2: + 101.11111111111111 x_k1_l2_i5_j2 - s_k1_i2 + s_k1_i5
   + y_k1_i5 <= 96.11111111111111
 eq07_straight_k1_i5_j3: + 98.71111111111111 x_k1_l0_i5_j3 - s_k1_i3 + s_k1_i5
   + y_k1_i5 <= 96.11111111111111
 eq06_through_base_k1_l1_i5_j3: + 101.71111111111111 x_k1_l1_i5_j3 - s_k1_i3 + s_k1_i5
   + y_k1_i5 <= 96.11111111111111
 eq06_through_base_k1_l2_i5_j3: + 102.11111111111111 x_k1_l2_i5_j3 - s_k1_i3 + s_k1_i5
   + y_k1_i5 <= 96.11111111111111
 eq07_straight_k1_i5_j4: + 99.11111111111111 x_k1_l0_i5_j4 - s_k1_i4 + s_k1_i5
   + y_k1_i5 <= 96.11111111111111
 eq06_through_base_k1_l1_i5_j4: + 101.51111111111112 x_k1_l1_i5_j4 - s_k1_i4 + s_k1_i5
   + y_k1_i5 <= 96.11111111111111
 eq06_through_base_k1_l2_i5_j4: + 101.71111111111111 x_k1_l2_i5_j4 - s_k1_i4 + s_k1_i5
   + y_k1_i5 <= 96.11111111111111
 eq07_straight_k1_i5_j5: + 98.51111111111112 x_k1_l0_i5_j5 + y_k1_i5 <= 96.11111111111111
 eq06_through_base_k1_l1_i5_j5: + 100.91111111111111 x_k1_l1_i5_j5 + y_k1_i5 <= 96.11111111111111
 eq06_through_base_k1_l2_i5_j5: + 101.31111111111112 x_k1_l2_i5_j5 + y_k1_i5 <= 96.11111111111111
 eq08_opens_k1_i5: + 45 xp_k1_i5 - s_k1_i5 <= 0
 eq08_closes_k1_i5: - 75 xp_k1_i5 + s_k1_i5 <= 0
 eq19_link_k1_i5: + x_k1_l0_i5_j0 + x_k1_l0_i5_j1 + x_k1_l0_i5_j2
   + x_k1_l0_i5_j3 + x_k1_l0_i5_j4 + x_k1_l0_i5_j5
   + x_k1_l1_i5_j0 + x_k1_l1_i5_j1 + x_k1_l1_i5_j2
   + x_k1_l1_i5_j3 + x_k1_l1_i5_j4 + x_k1_l1_i5_j5
   + x_k1_l2_i5_j0 + x_k1_l2_i5_j1 + x_k1_l2_i5_j2
   + x_k1_l2_i5_j3 + x_k1_l2_i5_j4 + x_k1_l2_i5_j5
   - xp_k1_i5 = 0
 eq30_shortest_k1_i5: + 7.888888888888889 xp_k1_i5 - y_k1_i5 <= 0
 eq31_longest_k1_i5: - 21.11111111111111 xp_k1_i5 + y_k1_i5 <= 0
 eq33_makespan_k1_i1: + s_k1_i1 + y_k1_i1 - Cmax <= 0
 eq33_makespan_k1_i2: + s_k1_i2 + y_k1_i2 - Cmax <= 0
 eq33_makespan_k1_i3: + s_k1_i3 + y_k1_i3 - Cmax <= 0
 eq33_makespan_k1_i4: + s_k1_i4 + y_k1_i4 - Cmax <= 0
 eq33_makespan_k1_i5: + s_k1_i5 + y_k1_i5 - Cmax <= 0
 eq04_origin_k2_l0: + x_k2_l0_i0_j0 + x_k2_l0_i0_j1 + x_k2_l0_i0_j2
   + x_k2_l0_i0_j3 + x_k2_l0_i0_j4 + x_k2_l0_i0_j5 <= 0
 eq04_origin_k2_l1: + x_k2_l1_i0_j0 + x_k2_l1_i0_j1 + x_k2_l1_i0_j2
   + x_k2_l1_i0_j3 + x_k2_l1_i0_j4 + x_k2_l1_i0_j5 <= 1
 eq04_origin_k2_l2: + x_k2_l2_i0_j0 + x_k2_l2_i0_j1 + x_k2_l2_i0_j2
   + x_k2_l2_i0_j3 + x_k2_l2_i0_j4 + x_k2_l2_i0_j5 <= 0
 eq11_ends_at_base_k2_i0: + x_k2_l0_i0_j0 = 0
 eq11_ends_at_base_k2_i1: + x_k2_l0_i1_j0 = 0
 eq11_ends_at_base_k2_i2: + x_k2_l0_i2_j0 = 0
 eq11_ends_at_base_k2_i3: + x_k2_l0_i3_j0 = 0
 eq11_ends_at_base_k2_i4: + x_k2_l0_i4_j0 = 0
 eq11_ends_at_base_k2_i5: + x_k2_l0_i5_j0 = 0
 eq12_at_most_k2: - 0.75 xp_k1_i1 - 0.75 xp_k1_i2 - 0.75 xp_k1_i3
   - 0.75 xp_k1_i4 - 0.75 xp_k1_i5 + 0.25 xp_k2_i1
   + 0.25 xp_k2_i2 + 0.25 xp_k2_i3 + 0.25 xp_k2_i4
   + 0.25 xp_k2_i5 - 0.75 xp_k3_i1 - 0.75 xp_k3_i2
   - 0.75 xp_k3_i3 - 0.75 xp_k3_i4 - 0.75 xp_k3_i5 <= 0
 eq12_at_least_k2: - 0.25 xp_k1_i1 - 0.25 xp_k1_i2 - 0.25 xp_k1_i3
   - 0.25 xp_k1_i4 - 0.25 xp_k1_i5 - 1.25 xp_k2_i1
   - 1.25 xp_k2_i2 - 1.25 xp_k2_i3 - 1.25 xp_k2_i4
   - 1.25 xp_k2_i5 - 0.25 xp_k3_i1 - 0.25 xp_k3_i2
   - 0.25 xp_k3_i3 - 0.25 xp_k3_i4 - 0.25 xp_k3_i5 <= 0
 eq05_flow_k2_i1: + x_k2_l0_i0_j1 - x_k2_l0_i1_j0 - x_k2_l0_i1_j2
   - x_k2_l0_i1_j3 - x_k2_l0_i1_j4 - x_k2_l0_i1_j5
   + x_k2_l0_i2_j1 + x_k2_l0_i3_j1 + x_k2_l0_i4_j1
   + x_k2_l0_i5_j1 + x_k2_l1_i0_j1 - x_k2_l1_i1_j0
   - x_k2_l1_i1_j2 - x_k2_l1_i1_j3 - x_k2_l1_i1_j4
   - x_k2_l1_i1_j5 + x_k2_l1_i2_j1 + x_k2_l1_i3_j1
   + x_k2_l1_i4_j1 + x_k2_l1_i5_j1 + x_k2_l2_i0_j1
   - x_k2_l2_i1_j0 - x_k2_l2_i1_j2 - x_k2_l2_i1_j3
   - x_k2_l2_i1_j4 - x_k2_l2_i1_j5 + x_k2_l2_i2_j1
   + x_k2_l2_i3_j1 + x_k2_l2_i4_j1 + x_k2_l2_i5_j1 = 0
 eq07_straight_k2_i1_j1: + 74.51111111111112 x_k2_l0_i1_j1 + y_k2_i1 <= 71.11111111111111
 eq06_through_base_k2_l1_i1_j1: + 77.91111111111111 x_k2_l1_i1_j1 + y_k2_i1 <= 71.11111111111111
 eq06_through_base_k2_l2_i1_j1: + 77.11111111111111 x_k2_l2_i1_j1 + y_k2_i1 <= 71.11111111111111
 eq07_straight_k2_i1_j2: + 73.71111111111111 x_k2_l0_i1_j2 + s_k2_i1 - s_k2_i2
   + y_k2_i1 <= 71.11111111111111
 eq06_through_base_k2_l1_i1_j2: + 77.51111111111112 x_k2_l1_i1_j2 + s_k2_i1 - s_k2_i2
   + y_k2_i1 <= 71.11111111111111
 eq06_through_base_k2_l2_i1_j2: + 76.51111111111112 x_k2_l2_i1_j2 + s_k2_i1 - s_k2_i2
   + y_k2_i1 <= 71.11111111111111
 eq07_straight_k2_i1_j3: + 74.11111111111111 x_k2_l0_i1_j3 + s_k2_i1 - s_k2_i3
   + y_k2_i1 <= 71.11111111111111
 eq06_through_base_k2_l1_i1_j3: + 77.71111111111111 x_k2_l1_i1_j3 + s_k2_i1 - s_k2_i3
   + y_k2_i1 <= 71.11111111111111
 eq06_through_base_k2_l2_i1_j3: + 77.51111111111112 x_k2_l2_i1_j3 + s_k2_i1 - s_k2_i3
   + y_k2_i1 <= 71.11111111111111
 eq07_straight_k2_i1_j4: + 74.11111111111111 x_k2_l0_i1_j4 + s_k2_i1 - s_k2_i4
   + y_k2_i1 <= 71.11111111111111
 eq06_through_base_k2_l1_i1_j4: + 77.51111111111112 x_k2_l1_i1_j4 + s_k2_i1 - s_k2_i4
   + y_k2_i1 <= 71.11111111111111
 eq06_through_base_k2_l2_i1_j4: + 77.11111111111111 x_k2_l2_i1_j4 + s_k2_i1 - s_k2_i4
   + y_k2_i1 <= 71.11111111111111
 eq07_straight_k2_i1_j5: + 73.51111111111112 x_k2_l0_i1_j5 + s_k2_i1 - s_k2_i5
   + y_k2_i1 <= 71.11111111111111
 eq06_through_base_k2_l1_i1_j5: + 76.91111111111111 x_k2_l1_i1_j5 + s_k2_i1 - s_k2_i5
   + y_k2_i1 <= 71.11111111111111
 eq06_through_base_k2_l2_i1_j5: + 76.71111111111111 x_k2_l2_i1_j5 + s_k2_i1 - s_k2_i5
   + y_k2_i1 <= 71.11111111111111
 eq08_opens_k2_i1: + 20 xp_k2_i1 - s_k2_i1 <= 0
 eq08_closes_k2_i1: - 50 xp_k2_i1 + s_k2_i1 <= 0
 eq19_link_k2_i1: + x_k2_l0_i1_j0 + x_k2_l0_i1_j1 + x_k2_l0_i1_j2
   + x_k2_l0_i1_j3 + x_k2_l0_i1_j4 + x_k2_l0_i1_j5
   + x_k2_l1_i1_j0 + x_k2_l1_i1_j1 + x_k2_l1_i1_j2
   + x_k2_l1_i1_j3 + x_k2_l1_i1_j4 + x_k2_l1_i1_j5
   + x_k2_l2_i1_j0 + x_k2_l2_i1_j1 + x_k2_l2_i1_j2
   + x_k2_l2_i1_j3 + x_k2_l2_i1_j4 + x_k2_l2_i1_j5
   - xp_k2_i1 = 0
 eq30_shortest_k2_i1: + 7.888888888888889 xp_k2_i1 - y_k2_i1 <= 0
 eq31_longest_k2_i1: - 21.11111111111111 xp_k2_i1 + y_k2_i1 <= 0
 eq05_flow_k2_i2: + x_k2_l0_i0_j2 + x_k2_l0_i1_j2 - x_k2_l0_i2_j0
   - x_k2_l0_i2_j1 - x_k2_l0_i2_j3 - x_k2_l0_i2_j4
   - x_k2_l0_i2_j5 + x_k2_l0_i3_j2 + x_k2_l0_i4_j2
   + x_k2_l0_i5_j2 + x_k2_l1_i0_j2 + x_k2_l1_i1_j2
   - x_k2_l1_i2_j0 - x_k2_l1_i2_j1 - x_k2_l1_i2_j3
   - x_k2_l1_i2_j4 - x_k2_l1_i2_j5 + x_k2_l1_i3_j2
   + x_k2_l1_i4_j2 + x_k2_l1_i5_j2 + x_k2_l2_i0_j2
   + x_k2_l2_i1_j2 - x_k2_l2_i2_j0 - x_k2_l2_i2_j1
   - x_k2_l2_i2_j3 - x_k2_l2_i2_j4 - x_k2_l2_i2_j5
   + x_k2_l2_i3_j2 + x_k2_l2_i4_j2 + x_k2_l2_i5_j2 = 0
 eq07_straight_k2_i2_j1: + 55.111111111111114 x_k2_l0_i2_j1 - s_k2_i1 + s_k2_i2
   + y_k2_i2 <= 52.111111111111114
 eq06_through_base_k2_l1_i2_j1: + 58.51111111111111 x_k2_l1_i2_j1 - s_k2_i1 + s_k2_i2
   + y_k2_i2 <= 52.111111111111114
 eq06_through_base_k2_l2_i2_j1: + 57.51111111111111 x_k2_l2_i2_j1 - s_k2_i1 + s_k2_i2
   + y_k2_i2 <= 52.111111111111114
 eq07_straight_k2_i2_j2: + 54.51111111111111 x_k2_l0_i2_j2 + y_k2_i2 <= 52.111111111111114
 eq06_through_base_k2_l1_i2_j2: + 58.111111111111114 x_k2_l1_i2_j2 + y_k2_i2 <= 52.111111111111114
 eq06_through_base_k2_l2_i2_j2: + 56.91111111111111 x_k2_l2_i2_j2 + y_k2_i2 <= 52.111111111111114
 eq07_straight_k2_i2_j3: + 55.51111111111111 x_k2_l0_i2_j3 + s_k2_i2 - s_k2_i3
   + y_k2_i2 <= 52.111111111111114
 eq06_through_base_k2_l1_i2_j3: + 58.31111111111112 x_k2_l1_i2_j3 + s_k2_i2 - s_k2_i3
   + y_k2_i2 <= 52.111111111111114
 eq06_through_base_k2_l2_i2_j3: + 57.91111111111111 x_k2_l2_i2_j3 + s_k2_i2 - s_k2_i3
   + y_k2_i2 <= 52.111111111111114
 eq07_straight_k2_i2_j4: + 55.111111111111114 x_k2_l0_i2_j4 + s_k2_i2 - s_k2_i4
   + y_k2_i2 <= 52.111111111111114
 eq06_through_base_k2_l1_i2_j4: + 58.111111111111114 x_k2_l1_i2_j4 + s_k2_i2 - s_k2_i4
   + y_k2_i2 <= 52.111111111111114
 eq06_through_base_k2_l2_i2_j4: + 57.51111111111111 x_k2_l2_i2_j4 + s_k2_i2 - s_k2_i4
   + y_k2_i2 <= 52.111111111111114
 eq07_straight_k2_i2_j5: + 54.711111111111116 x_k2_l0_i2_j5 + s_k2_i2 - s_k2_i5
   + y_k2_i2 <= 52.111111111111114
 eq06_through_base_k2_l1_i2_j5: + 57.51111111111111 x_k2_l1_i2_j5 + s_k2_i2 - s_k2_i5
   + y_k2_i2 <= 52.111111111111114
 eq06_through_base_k2_l2_i2_j5: + 57.111111111111114 x_k2_l2_i2_j5 + s_k2_i2 - s_k2_i5
   + y_k2_i2 <= 52.111111111111114
 eq08_opens_k2_i2: + xp_k2_i2 - s_k2_i2 <= 0
 eq08_closes_k2_i2: - 31 xp_k2_i2 + s_k2_i2 <= 0
 eq19_link_k2_i2: + x_k2_l0_i2_j0 + x_k2_l0_i2_j1 + x_k2_l0_i2_j2
   + x_k2_l0_i2_j3 + x_k2_l0_i2_j4 + x_k2_l0_i2_j5
   + x_k2_l1_i2_j0 + x_k2_l1_i2_j1 + x_k2_l1_i2_j2
   + x_k2_l1_i2_j3 + x_k2_l1_i2_j4 + x_k2_l1_i2_j5
   + x_k2_l2_i2_j0 + x_k2_l2_i2_j1 + x_k2_l2_i2_j2
   + x_k2_l2_i2_j3 + x_k2_l2_i2_j4 + x_k2_l2_i2_j5
   - xp_k2_i2 = 0
 eq30_shortest_k2_i2: + 7.888888888888889 xp_k2_i2 - y_k2_i2 <= 0
 eq31_longest_k2_i2: - 21.11111111111111 xp_k2_i2 + y_k2_i2 <= 0
 eq05_flow_k2_i3: + x_k2_l0_i0_j3 + x_k2_l0_i1_j3 + x_k2_l0_i2_j3
   - x_k2_l0_i3_j0 - x_k2_l0_i3_j1 - x_k2_l0_i3_j2
   - x_k2_l0_i3_j4 - x_k2_l0_i3_j5 + x_k2_l0_i4_j3
   + x_k2_l0_i5_j3 + x_k2_l1_i0_j3 + x_k2_l1_i1_j3
   + x_k2_l1_i2_j3 - x_k2_l1_i3_j0 - x_k2_l1_i3_j1
   - x_k2_l1_i3_j2 - x_k2_l1_i3_j4 - x_k2_l1_i3_j5
   + x_k2_l1_i4_j3 + x_k2_l1_i5_j3 + x_k2_l2_i0_j3
   + x_k2_l2_i1_j3 + x_k2_l2_i2_j3 - x_k2_l2_i3_j0
   - x_k2_l2_i3_j1 - x_k2_l2_i3_j2 - x_k2_l2_i3_j4
   - x_k2_l2_i3_j5 + x_k2_l2_i4_j3 + x_k2_l2_i5_j3 = 0
 eq07_straight_k2_i3_j1: + 83.71111111111111 x_k2_l0_i3_j1 - s_k2_i1 + s_k2_i3
   + y_k2_i3 <= 81.11111111111111
 eq06_through_base_k2_l1_i3_j1: + 87.71111111111111 x_k2_l1_i3_j1 - s_k2_i1 + s_k2_i3
   + y_k2_i3 <= 81.11111111111111
 eq06_through_base_k2_l2_i3_j1: + 87.51111111111112 x_k2_l2_i3_j1 - s_k2_i1 + s_k2_i3
   + y_k2_i3 <= 81.11111111111111
 eq07_straight_k2_i3_j2: + 84.11111111111111 x_k2_l0_i3_j2 - s_k2_i2 + s_k2_i3
   + y_k2_i3 <= 81.11111111111111
 eq06_through_base_k2_l1_i3_j2: + 87.31111111111112 x_k2_l1_i3_j2 - s_k2_i2 + s_k2_i3
   + y_k2_i3 <= 81.11111111111111
 eq06_through_base_k2_l2_i3_j2: + 86.91111111111111 x_k2_l2_i3_j2 - s_k2_i2 + s_k2_i3
   + y_k2_i3 <= 81.11111111111111
 eq07_straight_k2_i3_j3: + 84.51111111111112 x_k2_l0_i3_j3 + y_k2_i3 <= 81.11111111111111
 eq06_through_base_k2_l1_i3_j3: + 87.51111111111112 x_k2_l1_i3_j3 + y_k2_i3 <= 81.11111111111111
 eq06_through_base_k2_l2_i3_j3: + 87.91111111111111 x_k2_l2_i3_j3 + y_k2_i3 <= 81.11111111111111
 eq07_straight_k2_i3_j4: + 84.11111111111111 x_k2_l0_i3_j4 + s_k2_i3 - s_k2_i4
   + y_k2_i3 <= 81.11111111111111
 eq06_through_base_k2_l1_i3_j4: + 87.31111111111112 x_k2_l1_i3_j4 + s_k2_i3 - s_k2_i4
   + y_k2_i3 <= 81.11111111111111
 eq06_through_base_k2_l2_i3_j4: + 87.51111111111112 x_k2_l2_i3_j4 + s_k2_i3 - s_k2_i4
   + y_k2_i3 <= 81.11111111111111
 eq07_straight_k2_i3_j5: + 83.51111111111112 x_k2_l0_i3_j5 + s_k2_i3 - s_k2_i5
   + y_k2_i3 <= 81.11111111111111
 eq06_through_base_k2_l1_i3_j5: + 86.71111111111111 x_k2_l1_i3_j5 + s_k2_i3 - s_k2_i5
   + y_k2_i3 <= 81.11111111111111
 eq06_through_base_k2_l2_i3_j5: + 87.11111111111111 x_k2_l2_i3_j5 + s_k2_i3 - s_k2_i5
   + y_k2_i3 <= 81.11111111111111
 eq08_opens_k2_i3: + 30 xp_k2_i3 - s_k2_i3 <= 0
 eq08_closes_k2_i3: - 60 xp_k2_i3 + s_k2_i3 <= 0
 eq19_link_k2_i3: + x_k2_l0_i3_j0 + x_k2_l0_i3_j1 + x_k2_l0_i3_j2
   + x_k2_l0_i3_j3 + x_k2_l0_i3_j4 + x_k2_l0_i3_j5
   + x_k2_l1_i3_j0 + x_k2_l1_i3_j1 + x_k2_l1_i3_j2
   + x_k2_l1_i3_j3 + x_k2_l1_i3_j4 + x_k2_l1_i3_j5
   + x_k2_l2_i3_j0 + x_k2_l2_i3_j1 + x_k2_l2_i3_j2
   + x_k2_l2_i3_j3 + x_k2_l2_i3_j4 + x_k2_l2_i3_j5
   - xp_k2_i3 = 0
 eq30_shortest_k2_i3: + 7.888888888888889 xp_k2_i3 - y_k2_i3 <= 0
 eq31_longest_k2_i3: - 21.11111111111111 xp_k2_i3 + y_k2_i3 <= 0
 eq05_flow_k2_i4: + x_k2_l0_i0_j4 + x_k2_l0_i1_j4 + x_k2_l0_i2_j4
   + x_k2_l0_i3_j4 - x_k2_l0_i4_j0 - x_k2_l0_i4_j1
   - x_k2_l0_i4_j2 - x_k2_l0_i4_j3 - x_k2_l0_i4_j5
   + x_k2_l0_i5_j4 + x_k2_l1_i0_j4 + x_k2_l1_i1_j4
   + x_k2_l1_i2_j4 + x_k2_l1_i3_j4 - x_k2_l1_i4_j0
   - x_k2_l1_i4_j1 - x_k2_l1_i4_j2 - x_k2_l1_i4_j3
   - x_k2_l1_i4_j5 + x_k2_l1_i5_j4 + x_k2_l2_i0_j4
   + x_k2_l2_i1_j4 + x_k2_l2_i2_j4 + x_k2_l2_i3_j4
   - x_k2_l2_i4_j0 - x_k2_l2_i4_j1 - x_k2_l2_i4_j2
   - x_k2_l2_i4_j3 - x_k2_l2_i4_j5 + x_k2_l2_i5_j4 = 0
 eq07_straight_k2_i4_j1: + 93.51111111111112 x_k2_l0_i4_j1 - s_k2_i1 + s_k2_i4
   + y_k2_i4 <= 91.11111111111111
 eq06_through_base_k2_l1_i4_j1: + 97.51111111111112 x_k2_l1_i4_j1 - s_k2_i1 + s_k2_i4
   + y_k2_i4 <= 91.11111111111111
 eq06_through_base_k2_l2_i4_j1: + 97.11111111111111 x_k2_l2_i4_j1 - s_k2_i1 + s_k2_i4
   + y_k2_i4 <= 91.11111111111111
 eq07_straight_k2_i4_j2: + 94.51111111111112 x_k2_l0_i4_j2 - s_k2_i2 + s_k2_i4
   + y_k2_i4 <= 91.11111111111111
 eq06_through_base_k2_l1_i4_j2: + 97.11111111111111 x_k2_l1_i4_j2 - s_k2_i2 + s_k2_i4
   + y_k2_i4 <= 91.11111111111111
 eq06_through_base_k2_l2_i4_j2: + 96.51111111111112 x_k2_l2_i4_j2 - s_k2_i2 + s_k2_i4
   + y_k2_i4 <= 91.11111111111111
 eq07_straight_k2_i4_j3: + 94.11111111111111 x_k2_l0_i4_j3 - s_k2_i3 + s_k2_i4
   + y_k2_i4 <= 91.11111111111111
 eq06_through_base_k2_l1_i4_j3: + 97.31111111111112 x_k2_l1_i4_j3 - s_k2_i3 + s_k2_i4
   + y_k2_i4 <= 91.11111111111111
 eq06_through_base_k2_l2_i4_j3: + 97.51111111111112 x_k2_l2_i4_j3 - s_k2_i3 + s_k2_i4
   + y_k2_i4 <= 91.11111111111111
 eq07_straight_k2_i4_j4: + 94.11111111111111 x_k2_l0_i4_j4 + y_k2_i4 <= 91.11111111111111
 eq06_through_base_k2_l1_i4_j4: + 97.11111111111111 x_k2_l1_i4_j4 + y_k2_i4 <= 91.11111111111111
 eq06_through_base_k2_l2_i4_j4: + 97.11111111111111 x_k2_l2_i4_j4 + y_k2_i4 <= 91.11111111111111
 eq07_straight_k2_i4_j5: + 93.71111111111111 x_k2_l0_i4_j5 + s_k2_i4 - s_k2_i5
   + y_k2_i4 <= 91.11111111111111
 eq06_through_base_k2_l1_i4_j5: + 96.51111111111112 x_k2_l1_i4_j5 + s_k2_i4 - s_k2_i5
   + y_k2_i4 <= 91.11111111111111
 eq06_through_base_k2_l2_i4_j5: + 96.71111111111111 x_k2_l2_i4_j5 + s_k2_i4 - s_k2_i5
   + y_k2_i4 <= 91.11111111111111
 eq08_opens_k2_i4: + 40 xp_k2_i4 - s_k2_i4 <= 0
 eq08_closes_k2_i4: - 70 xp_k2_i4 + s_k2_i4 <= 0
 eq19_link_k2_i4: + x_k2_l0_i4_j0 + x_k2_l0_i4_j1 + x_k2_l0_i4_j2
   + x_k2_l0_i4_j3 + x_k2_l0_i4_j4 + x_k2_l0_i4_j5
   + x_k2_l1_i4_j0 + x_k2_l1_i4_j1 + x_k2_l1_i4_j2
   + x_k2_l1_i4_j3 + x_k2_l1_i4_j4 + x_k2_l1_i4_j5
   + x_k2_l2_i4_j0 + x_k2_l2_i4_j1 + x_k2_l2_i4_j2
   + x_k2_l2_i4_j3 + x_k2_l2_i4_j4 + x_k2_l2_i4_j5
   - xp_k2_i4 = 0
 eq30_shortest_k2_i4: + 7.888888888888889 xp_k2_i4 - y_k2_i4 <= 0
 eq31_longest_k2_i4: - 21.11111111111111 xp_k2_i4 + y_k2_i4 <= 0
 eq05_flow_k2_i5: + x_k2_l0_i0_j5 + x_k2_l0_i1_j5 + x_k2_l0_i2_j5
   + x_k2_l0_i3_j5 + x_k2_l0_i4_j5 - x_k2_l0_i5_j0
   - x_k2_l0_i5_j1 - x_k2_l0_i5_j2 - x_k2_l0_i5_j3
   - x_k2_l0_i5_j4 + x_k2_l1_i0_j5 + x_k2_l1_i1_j5
   + x_k2_l1_i2_j5 + x_k2_l1_i3_j5 + x_k2_l1_i4_j5
   - x_k2_l1_i5_j0 - x_k2_l1_i5_j1 - x_k2_l1_i5_j2
   - x_k2_l1_i5_j3 - x_k2_l1_i5_j4 + x_k2_l2_i0_j5
   + x_k2_l2_i1_j5 + x_k2_l2_i2_j5 + x_k2_l2_i3_j5
   + x_k2_l2_i4_j5 - x_k2_l2_i5_j0 - x_k2_l2_i5_j1
   - x_k2_l2_i5_j2 - x_k2_l2_i5_j3 - x_k2_l2_i5_j4 = 0
 eq07_straight_k2_i5_j1: + 99.51111111111112 x_k2_l0_i5_j1 - s_k2_i1 + s_k2_i5
   + y_k2_i5 <= 96.11111111111111
 eq06_through_base_k2_l1_i5_j1: + 101.91111111111111 x_k2_l1_i5_j1 - s_k2_i1 + s_k2_i5
   + y_k2_i5 <= 96.11111111111111
 eq06_through_base_k2_l2_i5_j1: + 101.71111111111111 x_k2_l2_i5_j1 - s_k2_i1 + s_k2_i5
   + y_k2_i5 <= 96.11111111111111
 eq07_straight_k2_i5_j2: + 99.11111111111111 x_k2_l0_i5_j2 - s_k2_i2 + s_k2_i5
   + y_k2_i5 <= 96.11111111111111
 eq06_through_base_k2_l1_i5_j2: + 101.51111111111112 x_k2_l1_i5_j2 - s_k2_i2 + s_k2_i5
   + y_k2_i5 <= 96.11111111111111
 eq06_through_base_k2_l2_i5_j2: + 101.11111111111111 x_k2_l2_i5_j2 - s_k2_i2 + s_k2_i5
   + y_k2_i5 <= 96.11111111111111
 eq07_straight_k2_i5_j3: + 98.71111111111111 x_k2_l0_i5_j3 - s_k2_i3 + s_k2_i5
   + y_k2_i5 <= 96.11111111111111
 eq06_through_base_k2_l1_i5_j3: + 101.71111111111111 x_k2_l1_i5_j3 - s_k2_i3 + s_k2_i5
   + y_k2_i5 <= 96.11111111111111
 eq06_through_base_k2_l2_i5_j3: + 102.11111111111111 x_k2_l2_i5_j3 - s_k2_i3 + s_k2_i5
   + y_k2_i5 <= 96.11111111111111
 eq07_straight_k2_i5_j4: + 99.11111111111111 x_k2_l0_i5_j4 - s_k2_i4 + s_k2_i5
   + y_k2_i5 <= 96.11111111111111
 eq06_through_base_k2_l1_i5_j4: + 101.51111111111112 x_k2_l1_i5_j4 - s_k2_i4 + s_k2_i5
   + y_k2_i5 <= 96.11111111111111
 eq06_through_base_k2_l2_i5_j4: + 101.71111111111111 x_k2_l2_i5_j4 - s_k2_i4 + s_k2_i5
   + y_k2_i5 <= 96.11111111111111
 eq07_straight_k2_i5_j5: + 98.51111111111112 x_k2_l0_i5_j5 + y_k2_i5 <= 96.11111111111111
 eq06_through_base_k2_l1_i5_j5: + 100.91111111111111 x_k2_l1_i5_j5 + y_k2_i5 <= 96.11111111111111
 eq06_through_base_k2_l2_i5_j5: + 101.31111111111112 x_k2_l2_i5_j5 + y_k2_i5 <= 96.11111111111111
 eq08_opens_k2_i5: + 45 xp_k2_i5 - s_k2_i5 <= 0
 eq08_closes_k2_i5: - 75 xp_k2_i5 + s_k2_i5 <= 0
 eq19_link_k2_i5: + x_k2_l0_i5_j0 + x_k2_l0_i5_j1 + x_k2_l0_i5_j2
   + x_k2_l0_i5_j3 + x_k2_l0_i5_j4 + x_k2_l0_i5_j5
   + x_k2_l1_i5_j0 + x_k2_l1_i5_j1 + x_k2_l1_i5_j2
   + x_k2_l1_i5_j3 + x_k2_l1_i5_j4 + x_k2_l1_i5_j5
   + x_k2_l2_i5_j0 + x_k2_l2_i5_j1 + x_k2_l2_i5_j2
   + x_k2_l2_i5_j3 + x_k2_l2_i5_j4 + x_k2_l2_i5_j5
   - xp_k2_i5 = 0
 eq30_shortest_k2_i5: + 7.888888888888889 xp_k2_i5 - y_k2_i5 <= 0
 eq31_longest_k2_i5: - 21.11111111111111 xp_k2_i5 + y_k2_i5 <= 0
 eq33_makespan_k2_i1: + s_k2_i1 + y_k2_i1 - Cmax <= 0
 eq33_makespan_k2_i2: + s_k2_i2 + y_k2_i2 - Cmax <= 0
 eq33_makespan_k2_i3: + s_k2_i3 + y_k2_i3 - Cmax <= 0
 eq33_makespan_k2_i4: + s_k2_i4 + y_k2_i4 - Cmax <= 0
 eq33_makespan_k2_i5: + s_k2_i5 + y_k2_i5 - Cmax <= 0
 eq04_origin_k3_l0: + x_k3_l0_i0_j0 + x_k3_l0_i0_j1 + x_k3_l0_i0_j2
   + x_k3_l0_i0_j3 + x_k3_l0_i0_j4 + x_k3_l0_i0_j5 <= 0
 eq04_origin_k3_l1: + x_k3_l1_i0_j0 + x_k3_l1_i0_j1 + x_k3_l1_i0_j2
   + x_k3_l1_i0_j3 + x_k3_l1_i0_j4 + x_k3_l1_i0_j5 <= 0
 eq04_origin_k3_l2: + x_k3_l2_i0_j0 + x_k3_l2_i0_j1 + x_k3_l2_i0_j2
   + x_k3_l2_i0_j3 + x_k3_l2_i0_j4 + x_k3_l2_i0_j5 <= 1
 eq11_ends_at_base_k3_i0: + x_k3_l0_i0_j0 = 0
 eq11_ends_at_base_k3_i1: + x_k3_l0_i1_j0 = 0
 eq11_ends_at_base_k3_i2: + x_k3_l0_i2_j0 = 0
 eq11_ends_at_base_k3_i3: + x_k3_l0_i3_j0 = 0
 eq11_ends_at_base_k3_i4: + x_k3_l0_i4_j0 = 0
 eq11_ends_at_base_k3_i5: + x_k3_l0_i5_j0 = 0
 eq12_at_most_k3: - 0.75 xp_k1_i1 - 0.75 xp_k1_i2 - 0.75 xp_k1_i3
   - 0.75 xp_k1_i4 - 0.75 xp_k1_i5 - 0.75 xp_k2_i1
   - 0.75 xp_k2_i2 - 0.75 xp_k2_i3 - 0.75 xp_k2_i4
   - 0.75 xp_k2_i5 + 0.25 xp_k3_i1 + 0.25 xp_k3_i2
   + 0.25 xp_k3_i3 + 0.25 xp_k3_i4 + 0.25 xp_k3_i5 <= 0
 eq12_at_least_k3: - 0.25 xp_k1_i1 - 0.25 xp_k1_i2 - 0.25 xp_k1_i3
   - 0.25 xp_k1_i4 - 0.25 xp_k1_i5 - 0.25 xp_k2_i1
   - 0.25 xp_k2_i2 - 0.25 xp_k2_i3 - 0.25 xp_k2_i4
   - 0.25 xp_k2_i5 - 1.25 xp_k3_i1 - 1.25 xp_k3_i2
   - 1.25 xp_k3_i3 - 1.25 xp_k3_i4 - 1.25 xp_k3_i5 <= 0
 eq05_flow_k3_i1: + x_k3_l0_i0_j1 - x_k3_l0_i1_j0 - x_k3_l0_i1_j2
   - x_k3_l0_i1_j3 - x_k3_l0_i1_j4 - x_k3_l0_i1_j5
   + x_k3_l0_i2_j1 + x_k3_l0_i3_j1 + x_k3_l0_i4_j1
   + x_k3_l0_i5_j1 + x_k3_l1_i0_j1 - x_k3_l1_i1_j0
   - x_k3_l1_i1_j2 - x_k3_l1_i1_j3 - x_k3_l1_i1_j4
   - x_k3_l1_i1_j5 + x_k3_l1_i2_j1 + x_k3_l1_i3_j1
   + x_k3_l1_i4_j1 + x_k3_l1_i5_j1 + x_k3_l2_i0_j1
   - x_k3_l2_i1_j0 - x_k3_l2_i1_j2 - x_k3_l2_i1_j3
   - x_k3_l2_i1_j4 - x_k3_l2_i1_j5 + x_k3_l2_i2_j1
   + x_k3_l2_i3_j1 + x_k3_l2_i4_j1 + x_k3_l2_i5_j1 = 0
 eq07_straight_k3_i1_j1: + 74.51111111111112 x_k3_l0_i1_j1 + y_k3_i1 <= 71.11111111111111
 eq06_through_base_k3_l1_i1_j1: + 77.91111111111111 x_k3_l1_i1_j1 + y_k3_i1 <= 71.11111111111111
 eq06_through_base_k3_l2_i1_j1: + 77.11111111111111 x_k3_l2_i1_j1 + y_k3_i1 <= 71.11111111111111
 eq07_straight_k3_i1_j2: + 73.71111111111111 x_k3_l0_i1_j2 + s_k3_i1 - s_k3_i2
   + y_k3_i1 <= 71.11111111111111
 eq06_through_base_k3_l1_i1_j2: + 77.51111111111112 x_k3_l1_i1_j2 + s_k3_i1 - s_k3_i2
   + y_k3_i1 <= 71.11111111111111
 eq06_through_base_k3_l2_i1_j2: + 76.51111111111112 x_k3_l2_i1_j2 + s_k3_i1 - s_k3_i2
   + y_k3_i1 <= 71.11111111111111
 eq07_straight_k3_i1_j3: + 74.11111111111111 x_k3_l0_i1_j3 + s_k3_i1 - s_k3_i3
   + y_k3_i1 <= 71.11111111111111
 eq06_through_base_k3_l1_i1_j3: + 77.71111111111111 x_k3_l1_i1_j3 + s_k3_i1 - s_k3_i3
   + y_k3_i1 <= 71.11111111111111
 eq06_through_base_k3_l2_i1_j3: + 77.51111111111112 x_k3_l2_i1_j3 + s_k3_i1 - s_k3_i3
   + y_k3_i1 <= 71.11111111111111
 eq07_straight_k3_i1_j4: + 74.11111111111111 x_k3_l0_i1_j4 + s_k3_i1 - s_k3_i4
   + y_k3_i1 <= 71.11111111111111
 eq06_through_base_k3_l1_i1_j4: + 77.51111111111112 x_k3_l1_i1_j4 + s_k3_i1 - s_k3_i4
   + y_k3_i1 <= 71.11111111111111
 eq06_through_base_k3_l2_i1_j4: + 77.11111111111111 x_k3_l2_i1_j4 + s_k3_i1 - s_k3_i4
   + y_k3_i1 <= 71.11111111111111
 eq07_straight_k3_i1_j5: + 73.51111111111112 x_k3_l0_i1_j5 + s_k3_i1 - s_k3_i5
   + y_k3_i1 <= 71.11111111111111
 eq06_through_base_k3_l1_i1_j5: + 76.91111111111111 x_k3_l1_i1_j5 + s_k3_i1 - s_k3_i5
   + y_k3_i1 <= 71.11111111111111
 eq06_through_base_k3_l2_i1_j5: + 76.71111111111111 x_k3_l2_i1_j5 + s_k3_i1 - s_k3_i5
   + y_k3_i1 <= 71.11111111111111
 eq08_opens_k3_i1: + 20 xp_k3_i1 - s_k3_i1 <= 0
 eq08_closes_k3_i1: - 50 xp_k3_i1 + s_k3_i1 <= 0
 eq19_link_k3_i1: + x_k3_l0_i1_j0 + x_k3_l0_i1_j1 + x_k3_l0_i1_j2
   + x_k3_l0_i1_j3 + x_k3_l0_i1_j4 + x_k3_l0_i1_j5
   + x_k3_l1_i1_j0 + x_k3_l1_i1_j1 + x_k3_l1_i1_j2
   + x_k3_l1_i1_j3 + x_k3_l1_i1_j4 + x_k3_l1_i1_j5
   + x_k3_l2_i1_j0 + x_k3_l2_i1_j1 + x_k3_l2_i1_j2
   + x_k3_l2_i1_j3 + x_k3_l2_i1_j4 + x_k3_l2_i1_j5
   - xp_k3_i1 = 0
 eq30_shortest_k3_i1: + 7.888888888888889 xp_k3_i1 - y_k3_i1 <= 0
 eq31_longest_k3_i1: - 21.11111111111111 xp_k3_i1 + y_k3_i1 <= 0
 eq05_flow_k3_i2: + x_k3_l0_i0_j2 + x_k3_l0_i1_j2 - x_k3_l0_i2_j0
   - x_k3_l0_i2_j1 - x_k3_l0_i2_j3 - x_k3_l0_i2_j4
   - x_k3_l0_i2_j5 + x_k3_l0_i3_j2 + x_k3_l0_i4_j2
   + x_k3_l0_i5_j2 + x_k3_l1_i0_j2 + x_k3_l1_i1_j2
   - x_k3_l1_i2_j0 - x_k3_l1_i2_j1 - x_k3_l1_i2_j3
   - x_k3_l1_i2_j4 - x_k3_l1_i2_j5 + x_k3_l1_i3_j2
   + x_k3_l1_i4_j2 + x_k3_l1_i5_j2 + x_k3_l2_i0_j2
   + x_k3_l2_i1_j2 - x_k3_l2_i2_j0 - x_k3_l2_i2_j1
   - x_k3_l2_i2_j3 - x_k3_l2_i2_j4 - x_k3_l2_i2_j5
   + x_k3_l2_i3_j2 + x_k3_l2_i4_j2 + x_k3_l2_i5_j2 = 0
 eq07_straight_k3_i2_j1: + 55.111111111111114 x_k3_l0_i2_j1 - s_k3_i1 + s_k3_i2
   + y_k3_i2 <= 52.111111111111114
 eq06_through_base_k3_l1_i2_j1: + 58.51111111111111 x_k3_l1_i2_j1 - s_k3_i1 + s_k3_i2
   + y_k3_i2 <= 52.111111111111114
 eq06_through_base_k3_l2_i2_j1: + 57.51111111111111 x_k3_l2_i2_j1 - s_k3_i1 + s_k3_i2
   + y_k3_i2 <= 52.111111111111114
 eq07_straight_k3_i2_j2: + 54.51111111111111 x_k3_l0_i2_j2 + y_k3_i2 <= 52.111111111111114
 eq06_through_base_k3_l1_i2_j2: + 58.111111111111114 x_k3_l1_i2_j2 + y_k3_i2 <= 52.111111111111114
 eq06_through_base_k3_l2_i2_j2: + 56.91111111111111 x_k3_l2_i2_j2 + y_k3_i2 <= 52.111111111111114
 eq07_straight_k3_i2_j3: + 55.51111111111111 x_k3_l0_i2_j3 + s_k3_i2 - s_k3_i3
   + y_k3_i2 <= 52.111111111111114
 eq06_through_base_k3_l1_i2_j3: + 58.31111111111112 x_k3_l1_i2_j3 + s_k3_i2 - s_k3_i3
   + y_k3_i2 <= 52.111111111111114
 eq06_through_base_k3_l2_i2_j3: + 57.91111111111111 x_k3_l2_i2_j3 + s_k3_i2 - s_k3_i3
   + y_k3_i2 <= 52.111111111111114
 eq07_straight_k3_i2_j4: + 55.111111111111114 x_k3_l0_i2_j4 + s_k3_i2 - s_k3_i4
   + y_k3_i2 <= 52.111111111111114
 eq06_through_base_k3_l1_i2_j4: + 58.111111111111114 x_k3_l1_i2_j4 + s_k3_i2 - s_k3_i4
   + y_k3_i2 <= 52.111111111111114
 eq06_through_base_k3_l2_i2_j4: + 57.51111111111111 x_k3_l2_i2_j4 + s_k3_i2 - s_k3_i4
   + y_k3_i2 <= 52.111111111111114
 eq07_straight_k3_i2_j5: + 54.711111111111116 x_k3_l0_i2_j5 + s_k3_i2 - s_k3_i5
   + y_k3_i2 <= 52.111111111111114
 eq06_through_base_k3_l1_i2_j5: + 57.51111111111111 x_k3_l1_i2_j5 + s_k3_i2 - s_k3_i5
   + y_k3_i2 <= 52.111111111111114
 eq06_through_base_k3_l2_i2_j5: + 57.111111111111114 x_k3_l2_i2_j5 + s_k3_i2 - s_k3_i5
   + y_k3_i2 <= 52.111111111111114
 eq08_opens_k3_i2: + xp_k3_i2 - s_k3_i2 <= 0
 eq08_closes_k3_i2: - 31 xp_k3_i2 + s_k3_i2 <= 0
 eq19_link_k3_i2: + x_k3_l0_i2_j0 + x_k3_l0_i2_j1 + x_k3_l0_i2_j2
   + x_k3_l0_i2_j3 + x_k3_l0_i2_j4 + x_k3_l0_i2_j5
   + x_k3_l1_i2_j0 + x_k3_l1_i2_j1 + x_k3_l1_i2_j2
   + x_k3_l1_i2_j3 + x_k3_l1_i2_j4 + x_k3_l1_i2_j5
   + x_k3_l2_i2_j0 + x_k3_l2_i2_j1 + x_k3_l2_i2_j2
   + x_k3_l2_i2_j3 + x_k3_l2_i2_j4 + x_k3_l2_i2_j5
   - xp_k3_i2 = 0
 eq30_shortest_k3_i2: + 7.888888888888889 xp_k3_i2 - y_k3_i2 <= 0
 eq31_longest_k3_i2: - 21.11111111111111 xp_k3_i2 + y_k3_i2 <= 0
 eq05_flow_k3_i3: + x_k3_l0_i0_j3 + x_k3_l0_i1_j3 + x_k3_l0_i2_j3
   - x_k3_l0_i3_j0 - x_k3_l0_i3_j1 - x_k3_l0_i3_j2
   - x_k3_l0_i3_j4 - x_k3_l0_i3_j5 + x_k3_l0_i4_j3
   + x_k3_l0_i5_j3 + x_k3_l1_i0_j3 + x_k3_l1_i1_j3
   + x_k3_l1_i2_j3 - x_k3_l1_i3_j0 - x_k3_l1_i3_j1
   - x_k3_l1_i3_j2 - x_k3_l1_i3_j4 - x_k3_l1_i3_j5
   + x_k3_l1_i4_j3 + x_k3_l1_i5_j3 + x_k3_l2_i0_j3
   + x_k3_l2_i1_j3 + x_k3_l2_i2_j3 - x_k3_l2_i3_j0
   - x_k3_l2_i3_j1 - x_k3_l2_i3_j2 - x_k3_l2_i3_j4
   - x_k3_l2_i3_j5 + x_k3_l2_i4_j3 + x_k3_l2_i5_j3 = 0
 eq07_straight_k3_i3_j1: + 83.71111111111111 x_k3_l0_i3_j1 - s_k3_i1 + s_k3_i3
   + y_k3_i3 <= 81.11111111111111
 eq06_through_base_k3_l1_i3_j1: + 87.71111111111111 x_k3_l1_i3_j1 - s_k3_i1 + s_k3_i3
   + y_k3_i3 <= 81.11111111111111
 eq06_through_base_k3_l2_i3_j1: + 87.51111111111112 x_k3_l2_i3_j1 - s_k3_i1 + s_k3_i3
   + y_k3_i3 <= 81.11111111111111
 eq07_straight_k3_i3_j2: + 84.11111111111111 x_k3_l0_i3_j2 - s_k3_i2 + s_k3_i3
   + y_k3_i3 <= 81.11111111111111
 eq06_through_base_k3_l1_i3_j2: + 87.31111111111112 x_k3_l1_i3_j2 - s_k3_i2 + s_k3_i3
   + y_k3_i3 <= 81.11111111111111
 eq06_through_base_k3_l2_i3_j2: + 86.91111111111111 x_k3_l2_i3_j2 - s_k3_i2 + s_k3_i3
   + y_k3_i3 <= 81.11111111111111
 eq07_straight_k3_i3_j3: + 84.51111111111112 x_k3_l0_i3_j3 + y_k3_i3 <= 81.11111111111111
 eq06_through_base_k3_l1_i3_j3: + 87.51111111111112 x_k3_l1_i3_j3 + y_k3_i3 <= 81.11111111111111
 eq06_through_base_k3_l2_i3_j3: + 87.91111111111111 x_k3_l2_i3_j3 + y_k3_i3 <= 81.11111111111111
 eq07_straight_k3_i3_j4: + 84.11111111111111 x_k3_l0_i3_j4 + s_k3_i3 - s_k3_i4
   + y_k3_i3 <= 81.11111111111111
 eq06_through_base_k3_l1_i3_j4: + 87.31111111111112 x_k3_l1_i3_j4 + s_k3_i3 - s_k3_i4
   + y_k3_i3 <= 81.11111111111111
 eq06_through_base_k3_l2_i3_j4: + 87.51111111111112 x_k3_l2_i3_j4 + s_k3_i3 - s_k3_i4
   + y_k3_i3 <= 81.11111111111111
 eq07_straight_k3_i3_j5: + 83.51111111111112 x_k3_l0_i3_j5 + s_k3_i3 - s_k3_i5
   + y_k3_i3 <= 81.11111111111111
 eq06_through_base_k3_l1_i3_j5: + 86.71111111111111 x_k3_l1_i3_j5 + s_k3_i3 - s_k3_i5
   + y_k3_i3 <= 81.11111111111111
 eq06_through_base_k3_l2_i3_j5: + 87.11111111111111 x_k3_l2_i3_j5 + s_k3_i3 - s_k3_i5
   + y_k3_i3 <= 81.11111111111111
 eq08_opens_k3_i3: + 30 xp_k3_i3 - s_k3_i3 <= 0
 eq08_closes_k3_i3: - 60 xp_k3_i3 + s_k3_i3 <= 0
 eq19_link_k3_i3: + x_k3_l0_i3_j0 + x_k3_l0_i3_j1 + x_k3_l0_i3_j2
   + x_k3_l0_i3_j3 + x_k3_l0_i3_j4 + x_k3_l0_i3_j5
   + x_k3_l1_i3_j0 + x_k3_l1_i3_j1 + x_k3_l1_i3_j2
   + x_k3_l1_i3_j3 + x_k3_l1_i3_j4 + x_k3_l1_i3_j5
   + x_k3_l2_i3_j0 + x_k3_l2_i3_j1 + x_k3_l2_i3_j2
   + x_k3_l2_i3_j3 + x_k3_l2_i3_j4 + x_k3_l2_i3_j5
   - xp_k3_i3 = 0
 eq30_shortest_k3_i3: + 7.888888888888889 xp_k3_i3 - y_k3_i3 <= 0
 eq31_longest_k3_i3: - 21.11111111111111 xp_k3_i3 + y_k3_i3 <= 0
 eq05_flow_k3_i4: + x_k3_l0_i0_j4 + x_k3_l0_i1_j4 + x_k3_l0_i2_j4
   + x_k3_l0_i3_j4 - x_k3_l0_i4_j0 - x_k3_l0_i4_j1
   - x_k3_l0_i4_j2 - x_k3_l0_i4_j3 - x_k3_l0_i4_j5
   + x_k3_l0_i5_j4 + x_k3_l1_i0_j4 + x_k3_l1_i1_j4
   + x_k3_l1_i2_j4 + x_k3_l1_i3_j4 - x_k3_l1_i4_j0
   - x_k3_l1_i4_j1 - x_k3_l1_i4_j2 - x_k3_l1_i4_j3
   - x_k3_l1_i4_j5 + x_k3_l1_i5_j4 + x_k3_l2_i0_j4
   + x_k3_l2_i1_j4 + x_k3_l2_i2_j4 + x_k3_l2_i3_j4
   - x_k3_l2_i4_j0 - x_k3_l2_i4_j1 - x_k3_l2_i4_j2
   - x_k3_l2_i4_j3 - x_k3_l2_i4_j5 + x_k3_l2_i5_j4 = 0
 eq07_straight_k3_i4_j1: + 93.51111111111112 x_k3_l0_i4_j1 - s_k3_i1 + s_k3_i4
   + y_k3_i4 <= 91.11111111111111
 eq06_through_base_k3_l1_i4_j1: + 97.51111111111112 x_k3_l1_i4_j1 - s_k3_i1 + s_k3_i4
   + y_k3_i4 <= 91.11111111111111
 eq06_through_base_k3_l2_i4_j1: + 97.11111111111111 x_k3_l2_i4_j1 - s_k3_i1 + s_k3_i4
   + y_k3_i4 <= 91.11111111111111
 eq07_straight_k3_i4_j2: + 94.51111111111112 x_k3_l0_i4_j2 - s_k3_i2 + s_k3_i4
   + y_k3_i4 <= 91.11111111111111
 eq06_through_base_k3_l1_i4_j2: + 97.11111111111111 x_k3_l1_i4_j2 - s_k3_i2 + s_k3_i4
   + y_k3_i4 <= 91.11111111111111
 eq06_through_base_k3_l2_i4_j2: + 96.51111111111112 x_k3_l2_i4_j2 - s_k3_i2 + s_k3_i4
   + y_k3_i4 <= 91.11111111111111
 eq07_straight_k3_i4_j3: + 94.11111111111111 x_k3_l0_i4_j3 - s_k3_i3 + s_k3_i4
   + y_k3_i4 <= 91.11111111111111
 eq06_through_base_k3_l1_i4_j3: + 97.31111111111112 x_k3_l1_i4_j3 - s_k3_i3 + s_k3_i4
   + y_k3_i4 <= 91.11111111111111
 eq06_through_base_k3_l2_i4_j3: + 97.51111111111112 x_k3_l2_i4_j3 - s_k3_i3 + s_k3_i4
   + y_k3_i4 <= 91.11111111111111
 eq07_straight_k3_i4_j4: + 94.11111111111111 x_k3_l0_i4_j4 + y_k3_i4 <= 91.11111111111111
 eq06_through_base_k3_l1_i4_j4: + 97.11111111111111 x_k3_l1_i4_j4 + y_k3_i4 <= 91.11111111111111
 eq06_through_base_k3_l2_i4_j4: + 97.11111111111111 x_k3_l2_i4_j4 + y_k3_i4 <= 91.11111111111111
 eq07_straight_k3_i4_j5: + 93.71111111111111 x_k3_l0_i4_j5 + s_k3_i4 - s_k3_i5
   + y_k3_i4 <= 91.11111111111111
 eq06_through_base_k3_l1_i4_j5: + 96.51111111111112 x_k3_l1_i4_j5 + s_k3_i4 - s_k3_i5
   + y_k3_i4 <= 91.11111111111111
 eq06_through_base_k3_l2_i4_j5: + 96.71111111111111 x_k3_l2_i4_j5 + s_k3_i4 - s_k3_i5
   + y_k3_i4 <= 91.11111111111111
 eq08_opens_k3_i4: + 40 xp_k3_i4 - s_k3_i4 <= 0
 eq08_closes_k3_i4: - 70 xp_k3_i4 + s_k3_i4 <= 0
 eq19_link_k3_i4: + x_k3_l0_i4_j0 + x_k3_l0_i4_j1 + x_k3_l0_i4_j2
   + x_k3_l0_i4_j3 + x_k3_l0_i4_j4 + x_k3_l0_i4_j5
   + x_k3_l1_i4_j0 + x_k3_l1_i4_j1 + x_k3_l1_i4_j2
   + x_k3_l1_i4_j3 + x_k3_l1_i4_j4 + x_k3_l1_i4_j5
   + x_k3_l2_i4_j0 + x_k3_l2_i4_j1 + x_k3_l2_i4_j2
   + x_k3_l2_i4_j3 + x_k3_l2_i4_j4 + x_k3_l2_i4_j5
   - xp_k3_i4 = 0
 eq30_shortest_k3_i4: + 7.888888888888889 xp_k3_i4 - y_k3_i4 <= 0
 eq31_longest_k3_i4: - 21.11111111111111 xp_k3_i4 + y_k3_i4 <= 0
 eq05_flow_k3_i5: + x_k3_l0_i0_j5 + x_k3_l0_i1_j5 + x_k3_l0_i2_j5
   + x_k3_l0_i3_j5 + x_k3_l0_i4_j5 - x_k3_l0_i5_j0
   - x_k3_l0_i5_j1 - x_k3_l0_i5_j2 - x_k3_l0_i5_j3
   - x_k3_l0_i5_j4 + x_k3_l1_i0_j5 + x_k3_l1_i1_j5
   + x_k3_l1_i2_j5 + x_k3_l1_i3_j5 + x_k3_l1_i4_j5
   - x_k3_l1_i5_j0 - x_k3_l1_i5_j1 - x_k3_l1_i5_j2
   - x_k3_l1_i5_j3 - x_k3_l1_i5_j4 + x_k3_l2_i0_j5
   + x_k3_l2_i1_j5 + x_k3_l2_i2_j5 + x_k3_l2_i3_j5
   + x_k3_l2_i4_j5 - x_k3_l2_i5_j0 - x_k3_l2_i5_j1
   - x_k3_l2_i5_j2 - x_k3_l2_i5_j3 - x_k3_l2_i5_j4 = 0
 eq07_straight_k3_i5_j1: + 99.51111111111112 x_k3_l0_i5_j1 - s_k3_i1 + s_k3_i5
   + y_k3_i5 <= 96.11111111111111
 eq06_through_base_k3_l1_i5_j1: + 101.91111111111111 x_k3_l1_i5_j1 - s_k3_i1 + s_k3_i5
   + y_k3_i5 <= 96.11111111111111
 eq06_through_base_k3_l2_i5_j1: + 101.71111111111111 x_k3_l2_i5_j1 - s_k3_i1 + s_k3_i5
   + y_k3_i5 <= 96.11111111111111
 eq07_straight_k3_i5_j2: + 99.11111111111111 x_k3_l0_i5_j2 - s_k3_i2 + s_k3_i5
   + y_k3_i5 <= 96.11111111111111
 eq06_through_base_k3_l1_i5_j2: + 101.51111111111112 x_k3_l1_i5_j2 - s_k3_i2 + s_k3_i5
   + y_k3_i5 <= 96.11111111111111
 eq06_through_base_k3_l2_i5_j2: + 101.11111111111111 x_k3_l2_i5_j2 - s_k3_i2 + s_k3_i5
   + y_k3_i5 <= 96.11111111111111
 eq07_straight_k3_i5_j3: + 98.71111111111111 x_k3_l0_i5_j3 - s_k3_i3 + s_k3_i5
   + y_k3_i5 <= 96.11111111111111
 eq06_through_base_k3_l1_i5_j3: + 101.71111111111111 x_k3_l1_i5_j3 - s_k3_i3 + s_k3_i5
   + y_k3_i5 <= 96.11111111111111
 eq06_through_base_k3_l2_i5_j3: + 102.11111111111111 x_k3_l2_i5_j3 - s_k3_i3 + s_k3_i5
   + y_k3_i5 <= 96.11111111111111
 eq07_straight_k3_i5_j4: + 99.11111111111111 x_k3_l0_i5_j4 - s_k3_i4 + s_k3_i5
   + y_k3_i5 <= 96.11111111111111
 eq06_through_base_k3_l1_i5_j4: + 101.51111111111112 x_k3_l1_i5_j4 - s_k3_i4 + s_k3_i5
   + y_k3_i5 <= 96.11111111111111
 eq06_through_base_k3_l2_i5_j4: + 101.71111111111111 x_k3_l2_i5_j4 - s_k3_i4 + s_k3_i5
   + y_k3_i5 <= 96.11111111111111
 eq07_straight_k3_i5_j5: + 98.51111111111112 x_k3_l0_i5_j5 + y_k3_i5 <= 96.11111111111111
 eq06_through_base_k3_l1_i5_j5: + 100.91111111111111 x_k3_l1_i5_j5 + y_k3_i5 <= 96.11111111111111
 eq06_through_base_k3_l2_i5_j5: + 101.31111111111112 x_k3_l2_i5_j5 + y_k3_i5 <= 96.11111111111111
 eq08_opens_k3_i5: + 45 xp_k3_i5 - s_k3_i5 <= 0
 eq08_closes_k3_i5: - 75 xp_k3_i5 + s_k3_i5 <= 0
 eq19_link_k3_i5: + x_k3_l0_i5_j0 + x_k3_l0_i5_j1 + x_k3_l0_i5_j2
   + x_k3_l0_i5_j3 + x_k3_l0_i5_j4 + x_k3_l0_i5_j5
   + x_k3_l1_i5_j0 + x_k3_l1_i5_j1 + x_k3_l1_i5_j2
   + x_k3_l1_i5_j3 + x_k3_l1_i5_j4 + x_k3_l1_i5_j5
   + x_k3_l2_i5_j0 + x_k3_l2_i5_j1 + x_k3_l2_i5_j2
   + x_k3_l2_i5_j3 + x_k3_l2_i5_j4 + x_k3_l2_i5_j5
   - xp_k3_i5 = 0
 eq30_shortest_k3_i5: + 7.888888888888889 xp_k3_i5 - y_k3_i5 <= 0
 eq31_longest_k3_i5: - 21.11111111111111 xp_k3_i5 + y_k3_i5 <= 0
 eq33_makespan_k3_i1: + s_k3_i1 + y_k3_i1 - Cmax <= 0
 eq33_makespan_k3_i2: + s_k3_i2 + y_k3_i2 - Cmax <= 0
 eq33_makespan_k3_i3: + s_k3_i3 + y_k3_i3 - Cmax <= 0
 eq33_makespan_k3_i4: + s_k3_i4 + y_k3_i4 - Cmax <= 0
 eq33_makespan_k3_i5: + s_k3_i5 + y_k3_i5 - Cmax <= 0
 eq24_multiplier_i1: + lambda_i1 + z1_i1 <= 1
 eq25_enough_tugs_i1: - xp_k1_i1 - xp_k2_i1 - xp_k3_i1 <= -1
 eq25_complementary_i1: + xp_k1_i1 + xp_k2_i1 + xp_k3_i1
   - 3 z1_i1 <= 1
 eq26_stationary_up_k1_i1: - lambda_i1 - mu1_i1 - multiplier_eta_k1_i1
   + 2 or_i1 <= 1
 eq26_stationary_down_k1_i1: + lambda_i1 + mu1_i1 + multiplier_eta_k1_i1
   + 2 or_i1 <= 3
 eq26_stationary_up_k2_i1: - lambda_i1 - mu1_i1 - multiplier_eta_k2_i1
   + 2 or_i1 <= 1
 eq26_stationary_down_k2_i1: + lambda_i1 + mu1_i1 + multiplier_eta_k2_i1
   + 2 or_i1 <= 3
 eq26_stationary_up_k3_i1: - lambda_i1 - mu1_i1 - multiplier_eta_k3_i1
   + 2 or_i1 <= 1
 eq26_stationary_down_k3_i1: + lambda_i1 + mu1_i1 + multiplier_eta_k3_i1
   + 2 or_i1 <= 3
 eq26_multiplier_i1: + mu1_i1 + z2_i1 <= 1
 eq26_enough_strong_i1: - xp_k1_i1 - xp_k2_i1 - xp_k3_i1 <= 0
 eq26_complementary_i1: + xp_k1_i1 + xp_k2_i1 + xp_k3_i1
   - 3 z2_i1 + 3 or_i1 <= 3
 eq27_stationary_up_k1_i1: - lambda_i1 - mu2_i1 - multiplier_eta_k1_i1
   - 2 or_i1 <= -1
 eq27_stationary_down_k1_i1: + lambda_i1 + mu2_i1 + multiplier_eta_k1_i1
   - 2 or_i1 <= 1
 eq27_stationary_up_k2_i1: - lambda_i1 - mu2_i1 - multiplier_eta_k2_i1
   - 2 or_i1 <= -1
 eq27_stationary_down_k2_i1: + lambda_i1 + mu2_i1 + multiplier_eta_k2_i1
   - 2 or_i1 <= 1
 eq27_stationary_up_k3_i1: - lambda_i1 - mu2_i1 - multiplier_eta_k3_i1
   - 2 or_i1 <= -1
 eq27_stationary_down_k3_i1: + lambda_i1 + mu2_i1 + multiplier_eta_k3_i1
   - 2 or_i1 <= 1
 eq27_multiplier_i1: + mu2_i1 + z3_i1 <= 1
 eq27_enough_power_i1: - 350 xp_k1_i1 - 450 xp_k2_i1 - 450 xp_k3_i1
   - or_i1 <= -1
 eq27_complementary_i1: + 350 xp_k1_i1 + 450 xp_k2_i1 + 450 xp_k3_i1
   - 1250 z3_i1 - 1250 or_i1 <= 0
 eq24_multiplier_i2: + lambda_i2 + z1_i2 <= 1
 eq25_enough_tugs_i2: - xp_k1_i2 - xp_k2_i2 - xp_k3_i2 <= -2
 eq25_complementary_i2: + xp_k1_i2 + xp_k2_i2 + xp_k3_i2
   - 3 z1_i2 <= 2
 eq26_stationary_up_k1_i2: - lambda_i2 - mu1_i2 - multiplier_eta_k1_i2
   + 2 or_i2 <= 1
 eq26_stationary_down_k1_i2: + lambda_i2 + mu1_i2 + multiplier_eta_k1_i2
   + 2 or_i2 <= 3
 eq26_stationary_up_k2_i2: - lambda_i2 - mu1_i2 - multiplier_eta_k2_i2
   + 2 or_i2 <= 1
 eq26_stationary_down_k2_i2: + lambda_i2 + mu1_i2 + multiplier_eta_k2_i2
   + 2 or_i2 <= 3
 eq26_stationary_up_k3_i2: - lambda_i2 - mu1_i2 - multiplier_eta_k3_i2
   + 2 or_i2 <= 1
 eq26_stationary_down_k3_i2: + lambda_i2 + mu1_i2 + multiplier_eta_k3_i2
   + 2 or_i2 <= 3
 eq26_multiplier_i2: + mu1_i2 + z2_i2 <= 1
 eq26_enough_strong_i2: - xp_k2_i2 - xp_k3_i2 + 2 or_i2 <= 0
 eq26_complementary_i2: + xp_k2_i2 + xp_k3_i2 - 2 z2_i2
   + 2 or_i2 <= 4
 eq27_stationary_up_k1_i2: - lambda_i2 - mu2_i2 - multiplier_eta_k1_i2
   - 2 or_i2 <= -1
 eq27_stationary_down_k1_i2: + lambda_i2 + mu2_i2 + multiplier_eta_k1_i2
   - 2 or_i2 <= 1
 eq27_stationary_up_k2_i2: - lambda_i2 - mu2_i2 - multiplier_eta_k2_i2
   - 2 or_i2 <= -1
 eq27_stationary_down_k2_i2: + lambda_i2 + mu2_i2 + multiplier_eta_k2_i2
   - 2 or_i2 <= 1
 eq27_stationary_up_k3_i2: - lambda_i2 - mu2_i2 - multiplier_eta_k3_i2
   - 2 or_i2 <= -1
 eq27_stationary_down_k3_i2: + lambda_i2 + mu2_i2 + multiplier_eta_k3_i2
   - 2 or_i2 <= 1
 eq27_multiplier_i2: + mu2_i2 + z3_i2 <= 1
 eq27_enough_power_i2: - 350 xp_k1_i2 - 450 xp_k2_i2 - 450 xp_k3_i2
   - 801 or_i2 <= -801
 eq27_complementary_i2: + 350 xp_k1_i2 + 450 xp_k2_i2 + 450 xp_k3_i2
   - 1250 z3_i2 - 1250 or_i2 <= 800
 eq24_multiplier_i3: + lambda_i3 + z1_i3 <= 1
 eq25_enough_tugs_i3: - xp_k1_i3 - xp_k2_i3 - xp_k3_i3 <= -2
 eq25_complementary_i3: + xp_k1_i3 + xp_k2_i3 + xp_k3_i3
   - 3 z1_i3 <= 2
 eq26_stationary_up_k1_i3: - lambda_i3 - mu1_i3 - multiplier_eta_k1_i3
   + 2 or_i3 <= 1
 eq26_stationary_down_k1_i3: + lambda_i3 + mu1_i3 + multiplier_eta_k1_i3
   + 2 or_i3 <= 3
 eq26_stationary_up_k2_i3: - lambda_i3 - mu1_i3 - multiplier_eta_k2_i3
   + 2 or_i3 <= 1
 eq26_stationary_down_k2_i3: + lambda_i3 + mu1_i3 + multiplier_eta_k2_i3
   + 2 or_i3 <= 3
 eq26_stationary_up_k3_i3: - lambda_i3 - mu1_i3 - multiplier_eta_k3_i3
   + 2 or_i3 <= 1
 eq26_stationary_down_k3_i3: + lambda_i3 + mu1_i3 + multiplier_eta_k3_i3
   + 2 or_i3 <= 3
 eq26_multiplier_i3: + mu1_i3 + z2_i3 <= 1
 eq26_enough_strong_i3: - xp_k2_i3 - xp_k3_i3 + 2 or_i3 <= 0
 eq26_complementary_i3: + xp_k2_i3 + xp_k3_i3 - 2 z2_i3
   + 2 or_i3 <= 4
 eq27_stationary_up_k1_i3: - lambda_i3 - mu2_i3 - multiplier_eta_k1_i3
   - 2 or_i3 <= -1
 eq27_stationary_down_k1_i3: + lambda_i3 + mu2_i3 + multiplier_eta_k1_i3
   - 2 or_i3 <= 1
 eq27_stationary_up_k2_i3: - lambda_i3 - mu2_i3 - multiplier_eta_k2_i3
   - 2 or_i3 <= -1
 eq27_stationary_down_k2_i3: + lambda_i3 + mu2_i3 + multiplier_eta_k2_i3
   - 2 or_i3 <= 1
 eq27_stationary_up_k3_i3: - lambda_i3 - mu2_i3 - multiplier_eta_k3_i3
   - 2 or_i3 <= -1
 eq27_stationary_down_k3_i3: + lambda_i3 + mu2_i3 + multiplier_eta_k3_i3
   - 2 or_i3 <= 1
 eq27_multiplier_i3: + mu2_i3 + z3_i3 <= 1
 eq27_enough_power_i3: - 350 xp_k1_i3 - 450 xp_k2_i3 - 450 xp_k3_i3
   - 801 or_i3 <= -801
 eq27_complementary_i3: + 350 xp_k1_i3 + 450 xp_k2_i3 + 450 xp_k3_i3
   - 1250 z3_i3 - 1250 or_i3 <= 800
 eq24_multiplier_i4: + lambda_i4 + z1_i4 <= 1
 eq25_enough_tugs_i4: - xp_k1_i4 - xp_k2_i4 - xp_k3_i4 <= -1
 eq25_complementary_i4: + xp_k1_i4 + xp_k2_i4 + xp_k3_i4
   - 3 z1_i4 <= 1
 eq26_stationary_up_k1_i4: - lambda_i4 - mu1_i4 - multiplier_eta_k1_i4
   + 2 or_i4 <= 1
 eq26_stationary_down_k1_i4: + lambda_i4 + mu1_i4 + multiplier_eta_k1_i4
   + 2 or_i4 <= 3
 eq26_stationary_up_k2_i4: - lambda_i4 - mu1_i4 - multiplier_eta_k2_i4
   + 2 or_i4 <= 1
 eq26_stationary_down_k2_i4: + lambda_i4 + mu1_i4 + multiplier_eta_k2_i4
   + 2 or_i4 <= 3
 eq26_stationary_up_k3_i4: - lambda_i4 - mu1_i4 - multiplier_eta_k3_i4
   + 2 or_i4 <= 1
 eq26_stationary_down_k3_i4: + lambda_i4 + mu1_i4 + multiplier_eta_k3_i4
   + 2 or_i4 <= 3
 eq26_multiplier_i4: + mu1_i4 + z2_i4 <= 1
 eq26_enough_strong_i4: - xp_k1_i4 - xp_k2_i4 - xp_k3_i4 <= 0
 eq26_complementary_i4: + xp_k1_i4 + xp_k2_i4 + xp_k3_i4
   - 3 z2_i4 + 3 or_i4 <= 3
 eq27_stationary_up_k1_i4: - lambda_i4 - mu2_i4 - multiplier_eta_k1_i4
   - 2 or_i4 <= -1
 eq27_stationary_down_k1_i4: + lambda_i4 + mu2_i4 + multiplier_eta_k1_i4
   - 2 or_i4 <= 1
 eq27_stationary_up_k2_i4: - lambda_i4 - mu2_i4 - multiplier_eta_k2_i4
   - 2 or_i4 <= -1
 eq27_stationary_down_k2_i4: + lambda_i4 + mu2_i4 + multiplier_eta_k2_i4
   - 2 or_i4 <= 1
 eq27_stationary_up_k3_i4: - lambda_i4 - mu2_i4 - multiplier_eta_k3_i4
   - 2 or_i4 <= -1
 eq27_stationary_down_k3_i4: + lambda_i4 + mu2_i4 + multiplier_eta_k3_i4
   - 2 or_i4 <= 1
 eq27_multiplier_i4: + mu2_i4 + z3_i4 <= 1
 eq27_enough_power_i4: - 350 xp_k1_i4 - 450 xp_k2_i4 - 450 xp_k3_i4
   - or_i4 <= -1
 eq27_complementary_i4: + 350 xp_k1_i4 + 450 xp_k2_i4 + 450 xp_k3_i4
   - 1250 z3_i4 - 1250 or_i4 <= 0
 eq24_multiplier_i5: + lambda_i5 + z1_i5 <= 1
 eq25_enough_tugs_i5: - xp_k1_i5 - xp_k2_i5 - xp_k3_i5 <= -2
 eq25_complementary_i5: + xp_k1_i5 + xp_k2_i5 + xp_k3_i5
   - 3 z1_i5 <= 2
 eq26_stationary_up_k1_i5: - lambda_i5 - mu1_i5 - multiplier_eta_k1_i5
   + 2 or_i5 <= 1
 eq26_stationary_down_k1_i5: + lambda_i5 + mu1_i5 + multiplier_eta_k1_i5
   + 2 or_i5 <= 3
 eq26_stationary_up_k2_i5: - lambda_i5 - mu1_i5 - multiplier_eta_k2_i5
   + 2 or_i5 <= 1
 eq26_stationary_down_k2_i5: + lambda_i5 + mu1_i5 + multiplier_eta_k2_i5
   + 2 or_i5 <= 3
 eq26_stationary_up_k3_i5: - lambda_i5 - mu1_i5 - multiplier_eta_k3_i5
   + 2 or_i5 <= 1
 eq26_stationary_down_k3_i5: + lambda_i5 + mu1_i5 + multiplier_eta_k3_i5
   + 2 or_i5 <= 3
 eq26_multiplier_i5: + mu1_i5 + z2_i5 <= 1
 eq26_enough_strong_i5: - xp_k2_i5 - xp_k3_i5 + 2 or_i5 <= 0
 eq26_complementary_i5: + xp_k2_i5 + xp_k3_i5 - 2 z2_i5
   + 2 or_i5 <= 4
 eq27_stationary_up_k1_i5: - lambda_i5 - mu2_i5 - multiplier_eta_k1_i5
   - 2 or_i5 <= -1
 eq27_stationary_down_k1_i5: + lambda_i5 + mu2_i5 + multiplier_eta_k1_i5
   - 2 or_i5 <= 1
 eq27_stationary_up_k2_i5: - lambda_i5 - mu2_i5 - multiplier_eta_k2_i5
   - 2 or_i5 <= -1
 eq27_stationary_down_k2_i5: + lambda_i5 + mu2_i5 + multiplier_eta_k2_i5
   - 2 or_i5 <= 1
 eq27_stationary_up_k3_i5: - lambda_i5 - mu2_i5 - multiplier_eta_k3_i5
   - 2 or_i5 <= -1
 eq27_stationary_down_k3_i5: + lambda_i5 + mu2_i5 + multiplier_eta_k3_i5
   - 2 or_i5 <= 1
 eq27_multiplier_i5: + mu2_i5 + z3_i5 <= 1
 eq27_enough_power_i5: - 350 xp_k1_i5 - 450 xp_k2_i5 - 450 xp_k3_i5
   - 801 or_i5 <= -801
 eq27_complementary_i5: + 350 xp_k1_i5 + 450 xp_k2_i5 + 450 xp_k3_i5
   - 1250 z3_i5 - 1250 or_i5 <= 800
 sync_not_later_k1_i1: + s_k1_i1 - common_start_i1 <= 0
 sync_not_earlier_k1_i1: + 50 xp_k1_i1 - s_k1_i1 + common_start_i1 <= 50
 sync_not_later_k2_i1: + s_k2_i1 - common_start_i1 <= 0
 sync_not_earlier_k2_i1: + 50 xp_k2_i1 - s_k2_i1 + common_start_i1 <= 50
 sync_not_later_k3_i1: + s_k3_i1 - common_start_i1 <= 0
 sync_not_earlier_k3_i1: + 50 xp_k3_i1 - s_k3_i1 + common_start_i1 <= 50
 eq52_first_leg_k1_j1: + 3 x_k1_l2_i0_j1 - s_k1_i1 <= 0
 eq52_first_leg_k2_j1: + 3.4 x_k2_l1_i0_j1 - s_k2_i1 <= 0
 eq52_first_leg_k3_j1: + 3 x_k3_l2_i0_j1 - s_k3_i1 <= 0
 eq16_minimal_crew_i1: + xp_k1_i1 + xp_k2_i1 + xp_k3_i1 <= 1
 sync_not_later_k1_i2: + s_k1_i2 - common_start_i2 <= 0
 sync_not_earlier_k1_i2: + 31 xp_k1_i2 - s_k1_i2 + common_start_i2 <= 31
 sync_not_later_k2_i2: + s_k2_i2 - common_start_i2 <= 0
 sync_not_earlier_k2_i2: + 31 xp_k2_i2 - s_k2_i2 + common_start_i2 <= 31
 sync_not_later_k3_i2: + s_k3_i2 - common_start_i2 <= 0
 sync_not_earlier_k3_i2: + 31 xp_k3_i2 - s_k3_i2 + common_start_i2 <= 31
 eq52_first_leg_k1_j2: + 2.4 x_k1_l2_i0_j2 - s_k1_i2 <= 0
 eq52_first_leg_k2_j2: + 3 x_k2_l1_i0_j2 - s_k2_i2 <= 0
 eq52_first_leg_k3_j2: + 2.4 x_k3_l2_i0_j2 - s_k3_i2 <= 0
 eq16_minimal_crew_i2: + xp_k1_i2 + xp_k2_i2 + xp_k3_i2 <= 2
 sync_not_later_k1_i3: + s_k1_i3 - common_start_i3 <= 0
 sync_not_earlier_k1_i3: + 60 xp_k1_i3 - s_k1_i3 + common_start_i3 <= 60
 sync_not_later_k2_i3: + s_k2_i3 - common_start_i3 <= 0
 sync_not_earlier_k2_i3: + 60 xp_k2_i3 - s_k2_i3 + common_start_i3 <= 60
 sync_not_later_k3_i3: + s_k3_i3 - common_start_i3 <= 0
 sync_not_earlier_k3_i3: + 60 xp_k3_i3 - s_k3_i3 + common_start_i3 <= 60
 eq52_first_leg_k1_j3: + 3.4 x_k1_l2_i0_j3 - s_k1_i3 <= 0
 eq52_first_leg_k2_j3: + 3.2 x_k2_l1_i0_j3 - s_k2_i3 <= 0
 eq52_first_leg_k3_j3: + 3.4 x_k3_l2_i0_j3 - s_k3_i3 <= 0
 eq16_minimal_crew_i3: + xp_k1_i3 + xp_k2_i3 + xp_k3_i3 <= 2
 sync_not_later_k1_i4: + s_k1_i4 - common_start_i4 <= 0
 sync_not_earlier_k1_i4: + 70 xp_k1_i4 - s_k1_i4 + common_start_i4 <= 70
 sync_not_later_k2_i4: + s_k2_i4 - common_start_i4 <= 0
 sync_not_earlier_k2_i4: + 70 xp_k2_i4 - s_k2_i4 + common_start_i4 <= 70
 sync_not_later_k3_i4: + s_k3_i4 - common_start_i4 <= 0
 sync_not_earlier_k3_i4: + 70 xp_k3_i4 - s_k3_i4 + common_start_i4 <= 70
 eq52_first_leg_k1_j4: + 3 x_k1_l2_i0_j4 - s_k1_i4 <= 0
 eq52_first_leg_k2_j4: + 3 x_k2_l1_i0_j4 - s_k2_i4 <= 0
 eq52_first_leg_k3_j4: + 3 x_k3_l2_i0_j4 - s_k3_i4 <= 0
 eq16_minimal_crew_i4: + xp_k1_i4 + xp_k2_i4 + xp_k3_i4 <= 1
 sync_not_later_k1_i5: + s_k1_i5 - common_start_i5 <= 0
 sync_not_earlier_k1_i5: + 75 xp_k1_i5 - s_k1_i5 + common_start_i5 <= 75
 sync_not_later_k2_i5: + s_k2_i5 - common_start_i5 <= 0
 sync_not_earlier_k2_i5: + 75 xp_k2_i5 - s_k2_i5 + common_start_i5 <= 75
 sync_not_later_k3_i5: + s_k3_i5 - common_start_i5 <= 0
 sync_not_earlier_k3_i5: + 75 xp_k3_i5 - s_k3_i5 + common_start_i5 <= 75
 eq52_first_leg_k1_j5: + 2.6 x_k1_l2_i0_j5 - s_k1_i5 <= 0
 eq52_first_leg_k2_j5: + 2.4 x_k2_l1_i0_j5 - s_k2_i5 <= 0
 eq52_first_leg_k3_j5: + 2.6 x_k3_l2_i0_j5 - s_k3_i5 <= 0
 eq16_minimal_crew_i5: + xp_k1_i5 + xp_k2_i5 + xp_k3_i5 <= 2
Bounds
 0 <= x_k1_l0_i0_j0 <= 1
 0 <= x_k1_l0_i0_j1 <= 1
 0 <= x_k1_l0_i0_j2 <= 1
 0 <= x_k1_l0_i0_j3 <= 1
 0 <= x_k1_l0_i0_j4 <= 1
 0 <= x_k1_l0_i0_j5 <= 1
 0 <= x_k1_l0_i1_j0 <= 1
 0 <= x_k1_l0_i1_j1 <= 1
 0 <= x_k1_l0_i1_j2 <= 1
 0 <= x_k1_l0_i1_j3 <= 1
 0 <= x_k1_l0_i1_j4 <= 1
 0 <= x_k1_l0_i1_j5 <= 1
 0 <= x_k1_l0_i2_j0 <= 1
 0 <= x_k1_l0_i2_j1 <= 1
 0 <= x_k1_l0_i2_j2 <= 1
 0 <= x_k1_l0_i2_j3 <= 1
 0 <= x_k1_l0_i2_j4 <= 1
 0 <= x_k1_l0_i2_j5 <= 1
 0 <= x_k1_l0_i3_j0 <= 1
 0 <= x_k1_l0_i3_j1 <= 1
 0 <= x_k1_l0_i3_j2 <= 1
 0 <= x_k1_l0_i3_j3 <= 1
 0 <= x_k1_l0_i3_j4 <= 1
 0 <= x_k1_l0_i3_j5 <= 1
 0 <= x_k1_l0_i4_j0 <= 1
 0 <= x_k1_l0_i4_j1 <= 1
 0 <= x_k1_l0_i4_j2 <= 1
 0 <= x_k1_l0_i4_j3 <= 1
 0 <= x_k1_l0_i4_j4 <= 1
 0 <= x_k1_l0_i4_j5 <= 1
 0 <= x_k1_l0_i5_j0 <= 1
 0 <= x_k1_l0_i5_j1 <= 1
 0 <= x_k1_l0_i5_j2 <= 1
 0 <= x_k1_l0_i5_j3 <= 1
 0 <= x_k1_l0_i5_j4 <= 1
 0 <= x_k1_l0_i5_j5 <= 1
 0 <= x_k1_l1_i0_j0 <= 1
 0 <= x_k1_l1_i0_j1 <= 1
 0 <= x_k1_l1_i0_j2 <= 1
 0 <= x_k1_l1_i0_j3 <= 1
 0 <= x_k1_l1_i0_j4 <= 1
 0 <= x_k1_l1_i0_j5 <= 1
 0 <= x_k1_l1_i1_j0 <= 1
 0 <= x_k1_l1_i1_j1 <= 1
 0 <= x_k1_l1_i1_j2 <= 1
 0 <= x_k1_l1_i1_j3 <= 1
 0 <= x_k1_l1_i1_j4 <= 1
 0 <= x_k1_l1_i1_j5 <= 1
 0 <= x_k1_l1_i2_j0 <= 1
 0 <= x_k1_l1_i2_j1 <= 1
 0 <= x_k1_l1_i2_j2 <= 1
 0 <= x_k1_l1_i2_j3 <= 1
 0 <= x_k1_l1_i2_j4 <= 1
 0 <= x_k1_l1_i2_j5 <= 1
 0 <= x_k1_l1_i3_j0 <= 1
 0 <= x_k1_l1_i3_j1 <= 1
 0 <= x_k1_l1_i3_j2 <= 1
 0 <= x_k1_l1_i3_j3 <= 1
 0 <= x_k1_l1_i3_j4 <= 1
 0 <= x_k1_l1_i3_j5 <= 1
 0 <= x_k1_l1_i4_j0 <= 1
 0 <= x_k1_l1_i4_j1 <= 1
 0 <= x_k1_l1_i4_j2 <= 1
 0 <= x_k1_l1_i4_j3 <= 1
 0 <= x_k1_l1_i4_j4 <= 1
 0 <= x_k1_l1_i4_j5 <= 1
 0 <= x_k1_l1_i5_j0 <= 1
 0 <= x_k1_l1_i5_j1 <= 1
 0 <= x_k1_l1_i5_j2 <= 1
 0 <= x_k1_l1_i5_j3 <= 1
 0 <= x_k1_l1_i5_j4 <= 1
 0 <= x_k1_l1_i5_j5 <= 1
 0 <= x_k1_l2_i0_j0 <= 1
 0 <= x_k1_l2_i0_j1 <= 1
 0 <= x_k1_l2_i0_j2 <= 1
 0 <= x_k1_l2_i0_j3 <= 1
 0 <= x_k1_l2_i0_j4 <= 1
 0 <= x_k1_l2_i0_j5 <= 1
 0 <= x_k1_l2_i1_j0 <= 1
 0 <= x_k1_l2_i1_j1 <= 1
 0 <= x_k1_l2_i1_j2 <= 1
 0 <= x_k1_l2_i1_j3 <= 1
 0 <= x_k1_l2_i1_j4 <= 1
 0 <= x_k1_l2_i1_j5 <= 1
 0 <= x_k1_l2_i2_j0 <= 1
 0 <= x_k1_l2_i2_j1 <= 1
 0 <= x_k1_l2_i2_j2 <= 1
 0 <= x_k1_l2_i2_j3 <= 1
 0 <= x_k1_l2_i2_j4 <= 1
 0 <= x_k1_l2_i2_j5 <= 1
 0 <= x_k1_l2_i3_j0 <= 1
 0 <= x_k1_l2_i3_j1 <= 1
 0 <= x_k1_l2_i3_j2 <= 1
 0 <= x_k1_l2_i3_j3 <= 1
 0 <= x_k1_l2_i3_j4 <= 1
 0 <= x_k1_l2_i3_j5 <= 1
 0 <= x_k1_l2_i4_j0 <= 1
 0 <= x_k1_l2_i4_j1 <= 1
 0 <= x_k1_l2_i4_j2 <= 1
 0 <= x_k1_l2_i4_j3 <= 1
 0 <= x_k1_l2_i4_j4 <= 1
 0 <= x_k1_l2_i4_j5 <= 1
 0 <= x_k1_l2_i5_j0 <= 1
 0 <= x_k1_l2_i5_j1 <= 1
 0 <= x_k1_l2_i5_j2 <= 1
 0 <= x_k1_l2_i5_j3 <= 1
 0 <= x_k1_l2_i5_j4 <= 1
 0 <= x_k1_l2_i5_j5 <= 1
 0 <= x_k2_l0_i0_j0 <= 1
 0 <= x_k2_l0_i0_j1 <= 1
 0 <= x_k2_l0_i0_j2 <= 1
 0 <= x_k2_l0_i0_j3 <= 1
 0 <= x_k2_l0_i0_j4 <= 1
 0 <= x_k2_l0_i0_j5 <= 1
 0 <= x_k2_l0_i1_j0 <= 1
 0 <= x_k2_l0_i1_j1 <= 1
 0 <= x_k2_l0_i1_j2 <= 1
 0 <= x_k2_l0_i1_j3 <= 1
 0 <= x_k2_l0_i1_j4 <= 1
 0 <= x_k2_l0_i1_j5 <= 1
 0 <= x_k2_l0_i2_j0 <= 1
 0 <= x_k2_l0_i2_j1 <= 1
 0 <= x_k2_l0_i2_j2 <= 1
 0 <= x_k2_l0_i2_j3 <= 1
 0 <= x_k2_l0_i2_j4 <= 1
 0 <= x_k2_l0_i2_j5 <= 1
 0 <= x_k2_l0_i3_j0 <= 1
 0 <= x_k2_l0_i3_j1 <= 1
 0 <= x_k2_l0_i3_j2 <= 1
 0 <= x_k2_l0_i3_j3 <= 1
 0 <= x_k2_l0_i3_j4 <= 1
 0 <= x_k2_l0_i3_j5 <= 1
 0 <= x_k2_l0_i4_j0 <= 1
 0 <= x_k2_l0_i4_j1 <= 1
 0 <= x_k2_l0_i4_j2 <= 1
 0 <= x_k2_l0_i4_j3 <= 1
 0 <= x_k2_l0_i4_j4 <= 1
 0 <= x_k2_l0_i4_j5 <= 1
 0 <= x_k2_l0_i5_j0 <= 1
 0 <= x_k2_l0_i5_j1 <= 1
 0 <= x_k2_l0_i5_j2 <= 1
 0 <= x_k2_l0_i5_j3 <= 1
 0 <= x_k2_l0_i5_j4 <= 1
 0 <= x_k2_l0_i5_j5 <= 1
 0 <= x_k2_l1_i0_j0 <= 1
 0 <= x_k2_l1_i0_j1 <= 1
 0 <= x_k2_l1_i0_j2 <= 1
 0 <= x_k2_l1_i0_j3 <= 1
 0 <= x_k2_l1_i0_j4 <= 1
 0 <= x_k2_l1_i0_j5 <= 1
 0 <= x_k2_l1_i1_j0 <= 1
 0 <= x_k2_l1_i1_j1 <= 1
 0 <= x_k2_l1_i1_j2 <= 1
 0 <= x_k2_l1_i1_j3 <= 1
 0 <= x_k2_l1_i1_j4 <= 1
 0 <= x_k2_l1_i1_j5 <= 1
 0 <= x_k2_l1_i2_j0 <= 1
 0 <= x_k2_l1_i2_j1 <= 1
 0 <= x_k2_l1_i2_j2 <= 1
 0 <= x_k2_l1_i2_j3 <= 1
 0 <= x_k2_l1_i2_j4 <= 1
 0 <= x_k2_l1_i2_j5 <= 1
 0 <= x_k2_l1_i3_j0 <= 1
 0 <= x_k2_l1_i3_j1 <= 1
 0 <= x_k2_l1_i3_j2 <= 1
 0 <= x_k2_l1_i3_j3 <= 1
 0 <= x_k2_l1_i3_j4 <= 1
 0 <= x_k2_l1_i3_j5 <= 1
 0 <= x_k2_l1_i4_j0 <= 1
 0 <= x_k2_l1_i4_j1 <= 1
 0 <= x_k2_l1_i4_j2 <= 1
 0 <= x_k2_l1_i4_j3 <= 1
 0 <= x_k2_l1_i4_j4 <= 1
 0 <= x_k2_l1_i4_j5 <= 1
 0 <= x_k2_l1_i5_j0 <= 1
 0 <= x_k2_l1_i5_j1 <= 1
 0 <= x_k2_l1_i5_j2 <= 1
 0 <= x_k2_l1_i5_j3 <= 1
 0 <= x_k2_l1_i5_j4 <= 1
 0 <= x_k2_l1_i5_j5 <= 1
 0 <= x_k2_l2_i0_j0 <= 1
 0 <= x_k2_l2_i0_j1 <= 1
 0 <= x_k2_l2_i0_j2 <= 1
 0 <= x_k2_l2_i0_j3 <= 1
 0 <= x_k2_l2_i0_j4 <= 1
 0 <= x_k2_l2_i0_j5 <= 1
 0 <= x_k2_l2_i1_j0 <= 1
 0 <= x_k2_l2_i1_j1 <= 1
 0 <= x_k2_l2_i1_j2 <= 1
 0 <= x_k2_l2_i1_j3 <= 1
 0 <= x_k2_l2_i1_j4 <= 1
 0 <= x_k2_l2_i1_j5 <= 1
 0 <= x_k2_l2_i2_j0 <= 1
 0 <= x_k2_l2_i2_j1 <= 1
 0 <= x_k2_l2_i2_j2 <= 1
 0 <= x_k2_l2_i2_j3 <= 1
 0 <= x_k2_l2_i2_j4 <= 1
 0 <= x_k2_l2_i2_j5 <= 1
 0 <= x_k2_l2_i3_j0 <= 1
 0 <= x_k2_l2_i3_j1 <= 1
 0 <= x_k2_l2_i3_j2 <= 1
 0 <= x_k2_l2_i3_j3 <= 1
 0 <= x_k2_l2_i3_j4 <= 1
 0 <= x_k2_l2_i3_j5 <= 1
 0 <= x_k2_l2_i4_j0 <= 1
 0 <= x_k2_l2_i4_j1 <= 1
 0 <= x_k2_l2_i4_j2 <= 1
 0 <= x_k2_l2_i4_j3 <= 1
 0 <= x_k2_l2_i4_j4 <= 1
 0 <= x_k2_l2_i4_j5 <= 1
 0 <= x_k2_l2_i5_j0 <= 1
 0 <= x_k2_l2_i5_j1 <= 1
 0 <= x_k2_l2_i5_j2 <= 1
 0 <= x_k2_l2_i5_j3 <= 1
 0 <= x_k2_l2_i5_j4 <= 1
 0 <= x_k2_l2_i5_j5 <= 1
 0 <= x_k3_l0_i0_j0 <= 1
 0 <= x_k3_l0_i0_j1 <= 1
 0 <= x_k3_l0_i0_j2 <= 1
 0 <= x_k3_l0_i0_j3 <= 1
 0 <= x_k3_l0_i0_j4 <= 1
 0 <= x_k3_l0_i0_j5 <= 1
 0 <= x_k3_l0_i1_j0 <= 1
 0 <= x_k3_l0_i1_j1 <= 1
 0 <= x_k3_l0_i1_j2 <= 1
 0 <= x_k3_l0_i1_j3 <= 1
 0 <= x_k3_l0_i1_j4 <= 1
 0 <= x_k3_l0_i1_j5 <= 1
 0 <= x_k3_l0_i2_j0 <= 1
 0 <= x_k3_l0_i2_j1 <= 1
 0 <= x_k3_l0_i2_j2 <= 1
 0 <= x_k3_l0_i2_j3 <= 1
 0 <= x_k3_l0_i2_j4 <= 1
 0 <= x_k3_l0_i2_j5 <= 1
 0 <= x_k3_l0_i3_j0 <= 1
 0 <= x_k3_l0_i3_j1 <= 1
 0 <= x_k3_l0_i3_j2 <= 1
 0 <= x_k3_l0_i3_j3 <= 1
 0 <= x_k3_l0_i3_j4 <= 1
 0 <= x_k3_l0_i3_j5 <= 1
 0 <= x_k3_l0_i4_j0 <= 1
 0 <= x_k3_l0_i4_j1 <= 1
 0 <= x_k3_l0_i4_j2 <= 1
 0 <= x_k3_l0_i4_j3 <= 1
 0 <= x_k3_l0_i4_j4 <= 1
 0 <= x_k3_l0_i4_j5 <= 1
 0 <= x_k3_l0_i5_j0 <= 1
 0 <= x_k3_l0_i5_j1 <= 1
 0 <= x_k3_l0_i5_j2 <= 1
 0 <= x_k3_l0_i5_j3 <= 1
 0 <= x_k3_l0_i5_j4 <= 1
 0 <= x_k3_l0_i5_j5 <= 1
 0 <= x_k3_l1_i0_j0 <= 1
 0 <= x_k3_l1_i0_j1 <= 1
 0 <= x_k3_l1_i0_j2 <= 1
 0 <= x_k3_l1_i0_j3 <= 1
 0 <= x_k3_l1_i0_j4 <= 1
 0 <= x_k3_l1_i0_j5 <= 1
 0 <= x_k3_l1_i1_j0 <= 1
 0 <= x_k3_l1_i1_j1 <= 1
 0 <= x_k3_l1_i1_j2 <= 1
 0 <= x_k3_l1_i1_j3 <= 1
 0 <= x_k3_l1_i1_j4 <= 1
 0 <= x_k3_l1_i1_j5 <= 1
 0 <= x_k3_l1_i2_j0 <= 1
 0 <= x_k3_l1_i2_j1 <= 1
 0 <= x_k3_l1_i2_j2 <= 1
 0 <= x_k3_l1_i2_j3 <= 1
 0 <= x_k3_l1_i2_j4 <= 1
 0 <= x_k3_l1_i2_j5 <= 1
 0 <= x_k3_l1_i3_j0 <= 1
 0 <= x_k3_l1_i3_j1 <= 1
 0 <= x_k3_l1_i3_j2 <= 1
 0 <= x_k3_l1_i3_j3 <= 1
 0 <= x_k3_l1_i3_j4 <= 1
 0 <= x_k3_l1_i3_j5 <= 1
 0 <= x_k3_l1_i4_j0 <= 1
 0 <= x_k3_l1_i4_j1 <= 1
 0 <= x_k3_l1_i4_j2 <= 1
 0 <= x_k3_l1_i4_j3 <= 1
 0 <= x_k3_l1_i4_j4 <= 1
 0 <= x_k3_l1_i4_j5 <= 1
 0 <= x_k3_l1_i5_j0 <= 1
 0 <= x_k3_l1_i5_j1 <= 1
 0 <= x_k3_l1_i5_j2 <= 1
 0 <= x_k3_l1_i5_j3 <= 1
 0 <= x_k3_l1_i5_j4 <= 1
 0 <= x_k3_l1_i5_j5 <= 1
 0 <= x_k3_l2_i0_j0 <= 1
 0 <= x_k3_l2_i0_j1 <= 1
 0 <= x_k3_l2_i0_j2 <= 1
 0 <= x_k3_l2_i0_j3 <= 1
 0 <= x_k3_l2_i0_j4 <= 1
 0 <= x_k3_l2_i0_j5 <= 1
 0 <= x_k3_l2_i1_j0 <= 1
 0 <= x_k3_l2_i1_j1 <= 1
 0 <= x_k3_l2_i1_j2 <= 1
 0 <= x_k3_l2_i1_j3 <= 1
 0 <= x_k3_l2_i1_j4 <= 1
 0 <= x_k3_l2_i1_j5 <= 1
 0 <= x_k3_l2_i2_j0 <= 1
 0 <= x_k3_l2_i2_j1 <= 1
 0 <= x_k3_l2_i2_j2 <= 1
 0 <= x_k3_l2_i2_j3 <= 1
 0 <= x_k3_l2_i2_j4 <= 1
 0 <= x_k3_l2_i2_j5 <= 1
 0 <= x_k3_l2_i3_j0 <= 1
 0 <= x_k3_l2_i3_j1 <= 1
 0 <= x_k3_l2_i3_j2 <= 1
 0 <= x_k3_l2_i3_j3 <= 1
 0 <= x_k3_l2_i3_j4 <= 1
 0 <= x_k3_l2_i3_j5 <= 1
 0 <= x_k3_l2_i4_j0 <= 1
 0 <= x_k3_l2_i4_j1 <= 1
 0 <= x_k3_l2_i4_j2 <= 1
 0 <= x_k3_l2_i4_j3 <= 1
 0 <= x_k3_l2_i4_j4 <= 1
 0 <= x_k3_l2_i4_j5 <= 1
 0 <= x_k3_l2_i5_j0 <= 1
 0 <= x_k3_l2_i5_j1 <= 1
 0 <= x_k3_l2_i5_j2 <= 1
 0 <= x_k3_l2_i5_j3 <= 1
 0 <= x_k3_l2_i5_j4 <= 1
 0 <= x_k3_l2_i5_j5 <= 1
 0 <= xp_k1_i1 <= 1
 0 <= xp_k1_i2 <= 1
 0 <= xp_k1_i3 <= 1
 0 <= xp_k1_i4 <= 1
 0 <= xp_k1_i5 <= 1
 0 <= xp_k2_i1 <= 1
 0 <= xp_k2_i2 <= 1
 0 <= xp_k2_i3 <= 1
 0 <= xp_k2_i4 <= 1
 0 <= xp_k2_i5 <= 1
 0 <= xp_k3_i1 <= 1
 0 <= xp_k3_i2 <= 1
 0 <= xp_k3_i3 <= 1
 0 <= xp_k3_i4 <= 1
 0 <= xp_k3_i5 <= 1
 0 <= s_k1_i1 <= 50
 0 <= s_k1_i2 <= 31
 0 <= s_k1_i3 <= 60
 0 <= s_k1_i4 <= 70
 0 <= s_k1_i5 <= 75
 0 <= s_k2_i1 <= 50
 0 <= s_k2_i2 <= 31
 0 <= s_k2_i3 <= 60
 0 <= s_k2_i4 <= 70
 0 <= s_k2_i5 <= 75
 0 <= s_k3_i1 <= 50
 0 <= s_k3_i2 <= 31
 0 <= s_k3_i3 <= 60
 0 <= s_k3_i4 <= 70
 0 <= s_k3_i5 <= 75
 0 <= y_k1_i1 <= 21.11111111111111
 0 <= y_k1_i2 <= 21.11111111111111
 0 <= y_k1_i3 <= 21.11111111111111
 0 <= y_k1_i4 <= 21.11111111111111
 0 <= y_k1_i5 <= 21.11111111111111
 0 <= y_k2_i1 <= 21.11111111111111
 0 <= y_k2_i2 <= 21.11111111111111
 0 <= y_k2_i3 <= 21.11111111111111
 0 <= y_k2_i4 <= 21.11111111111111
 0 <= y_k2_i5 <= 21.11111111111111
 0 <= y_k3_i1 <= 21.11111111111111
 0 <= y_k3_i2 <= 21.11111111111111
 0 <= y_k3_i3 <= 21.11111111111111
 0 <= y_k3_i4 <= 21.11111111111111
 0 <= y_k3_i5 <= 21.11111111111111
 0 <= Cmax <= 96.11111111111111
 0 <= lambda_i1 <= 1
 0 <= mu1_i1 <= 1
 0 <= mu2_i1 <= 1
 0 <= z1_i1 <= 1
 0 <= z2_i1 <= 1
 0 <= z3_i1 <= 1
 -1 <= multiplier_eta_k1_i1 <= 1
 -1 <= multiplier_eta_k2_i1 <= 1
 -1 <= multiplier_eta_k3_i1 <= 1
 0 <= or_i1 <= 1
 0 <= lambda_i2 <= 1
 0 <= mu1_i2 <= 1
 0 <= mu2_i2 <= 1
 0 <= z1_i2 <= 1
 0 <= z2_i2 <= 1
 0 <= z3_i2 <= 1
 -1 <= multiplier_eta_k1_i2 <= 1
 -1 <= multiplier_eta_k2_i2 <= 1
 -1 <= multiplier_eta_k3_i2 <= 1
 0 <= or_i2 <= 1
 0 <= lambda_i3 <= 1
 0 <= mu1_i3 <= 1
 0 <= mu2_i3 <= 1
 0 <= z1_i3 <= 1
 0 <= z2_i3 <= 1
 0 <= z3_i3 <= 1
 -1 <= multiplier_eta_k1_i3 <= 1
 -1 <= multiplier_eta_k2_i3 <= 1
 -1 <= multiplier_eta_k3_i3 <= 1
 0 <= or_i3 <= 1
 0 <= lambda_i4 <= 1
 0 <= mu1_i4 <= 1
 0 <= mu2_i4 <= 1
 0 <= z1_i4 <= 1
 0 <= z2_i4 <= 1
 0 <= z3_i4 <= 1
 -1 <= multiplier_eta_k1_i4 <= 1
 -1 <= multiplier_eta_k2_i4 <= 1
 -1 <= multiplier_eta_k3_i4 <= 1
 0 <= or_i4 <= 1
 0 <= lambda_i5 <= 1
 0 <= mu1_i5 <= 1
 0 <= mu2_i5 <= 1
 0 <= z1_i5 <= 1
 0 <= z2_i5 <= 1
 0 <= z3_i5 <= 1
 -1 <= multiplier_eta_k1_i5 <= 1
 -1 <= multiplier_eta_k2_i5 <= 1
 -1 <= multiplier_eta_k3_i5 <= 1
 0 <= or_i5 <= 1
 20 <= common_start_i1 <= 50
 1 <= common_start_i2 <= 31
 30 <= common_start_i3 <= 60
 40 <= common_start_i4 <= 70
 45 <= common_start_i5 <= 75
General
 x_k1_l0_i0_j0
 x_k1_l0_i0_j1
 x_k1_l0_i0_j2
 x_k1_l0_i0_j3
 x_k1_l0_i0_j4
 x_k1_l0_i0_j5
 x_k1_l0_i1_j0
 x_k1_l0_i1_j1
 x_k1_l0_i1_j2
 x_k1_l0_i1_j3
 x_k1_l0_i1_j4
 x_k1_l0_i1_j5
 x_k1_l0_i2_j0
 x_k1_l0_i2_j1
 x_k1_l0_i2_j2
 x_k1_l0_i2_j3
 x_k1_l0_i2_j4
 x_k1_l0_i2_j5
 x_k1_l0_i3_j0
 x_k1_l0_i3_j1
 x_k1_l0_i3_j2
 x_k1_l0_i3_j3
 x_k1_l0_i3_j4
 x_k1_l0_i3_j5
 x_k1_l0_i4_j0
 x_k1_l0_i4_j1
 x_k1_l0_i4_j2
 x_k1_l0_i4_j3
 x_k1_l0_i4_j4
 x_k1_l0_i4_j5
 x_k1_l0_i5_j0
 x_k1_l0_i5_j1
 x_k1_l0_i5_j2
 x_k1_l0_i5_j3
 x_k1_l0_i5_j4
 x_k1_l0_i5_j5
 x_k1_l1_i0_j0
 x_k1_l1_i0_j1
 x_k1_l1_i0_j2
 x_k1_l1_i0_j3
 x_k1_l1_i0_j4
 x_k1_l1_i0_j5
 x_k1_l1_i1_j0
 x_k1_l1_i1_j1
 x_k1_l1_i1_j2
 x_k1_l1_i1_j3
 x_k1_l1_i1_j4
 x_k1_l1_i1_j5
 x_k1_l1_i2_j0
 x_k1_l1_i2_j1
 x_k1_l1_i2_j2
 x_k1_l1_i2_j3
 x_k1_l1_i2_j4
 x_k1_l1_i2_j5
 x_k1_l1_i3_j0
 x_k1_l1_i3_j1
 x_k1_l1_i3_j2
 x_k1_l1_i3_j3
 x_k1_l1_i3_j4
 x_k1_l1_i3_j5
 x_k1_l1_i4_j0
 x_k1_l1_i4_j1
 x_k1_l1_i4_j2
 x_k1_l1_i4_j3
 x_k1_l1_i4_j4
 x_k1_l1_i4_j5
 x_k1_l1_i5_j0
 x_k1_l1_i5_j1
 x_k1_l1_i5_j2
 x_k1_l1_i5_j3
 x_k1_l1_i5_j4
 x_k1_l1_i5_j5
 x_k1_l2_i0_j0
 x_k1_l2_i0_j1
 x_k1_l2_i0_j2
 x_k1_l2_i0_j3
 x_k1_l2_i0_j4
 x_k1_l2_i0_j5
 x_k1_l2_i1_j0
 x_k1_l2_i1_j1
 x_k1_l2_i1_j2
 x_k1_l2_i1_j3
 x_k1_l2_i1_j4
 x_k1_l2_i1_j5
 x_k1_l2_i2_j0
 x_k1_l2_i2_j1
 x_k1_l2_i2_j2
 x_k1_l2_i2_j3
 x_k1_l2_i2_j4
 x_k1_l2_i2_j5
 x_k1_l2_i3_j0
 x_k1_l2_i3_j1
 x_k1_l2_i3_j2
 x_k1_l2_i3_j3
 x_k1_l2_i3_j4
 x_k1_l2_i3_j5
 x_k1_l2_i4_j0
 x_k1_l2_i4_j1
 x_k1_l2_i4_j2
 x_k1_l2_i4_j3
 x_k1_l2_i4_j4
 x_k1_l2_i4_j5
 x_k1_l2_i5_j0
 x_k1_l2_i5_j1
 x_k1_l2_i5_j2
 x_k1_l2_i5_j3
 x_k1_l2_i5_j4
 x_k1_l2_i5_j5
 x_k2_l0_i0_j0
 x_k2_l0_i0_j1
 x_k2_l0_i0_j2
 x_k2_l0_i0_j3
 x_k2_l0_i0_j4
 x_k2_l0_i0_j5
 x_k2_l0_i1_j0
 x_k2_l0_i1_j1
 x_k2_l0_i1_j2
 x_k2_l0_i1_j3
 x_k2_l0_i1_j4
 x_k2_l0_i1_j5
 x_k2_l0_i2_j0
 x_k2_l0_i2_j1
 x_k2_l0_i2_j2
 x_k2_l0_i2_j3
 x_k2_l0_i2_j4
 x_k2_l0_i2_j5
 x_k2_l0_i3_j0
 x_k2_l0_i3_j1
 x_k2_l0_i3_j2
 x_k2_l0_i3_j3
 x_k2_l0_i3_j4
 x_k2_l0_i3_j5
 x_k2_l0_i4_j0
 x_k2_l0_i4_j1
 x_k2_l0_i4_j2
 x_k2_l0_i4_j3
 x_k2_l0_i4_j4
 x_k2_l0_i4_j5
 x_k2_l0_i5_j0
 x_k2_l0_i5_j1
 x_k2_l0_i5_j2
 x_k2_l0_i5_j3
 x_k2_l0_i5_j4
 x_k2_l0_i5_j5
 x_k2_l1_i0_j0
 x_k2_l1_i0_j1
 x_k2_l1_i0_j2
 x_k2_l1_i0_j3
 x_k2_l1_i0_j4
 x_k2_l1_i0_j5
 x_k2_l1_i1_j0
 x_k2_l1_i1_j1
 x_k2_l1_i1_j2
 x_k2_l1_i1_j3
 x_k2_l1_i1_j4
 x_k2_l1_i1_j5
 x_k2_l1_i2_j0
 x_k2_l1_i2_j1
 x_k2_l1_i2_j2
 x_k2_l1_i2_j3
 x_k2_l1_i2_j4
 x_k2_l1_i2_j5
 x_k2_l1_i3_j0
 x_k2_l1_i3_j1
 x_k2_l1_i3_j2
 x_k2_l1_i3_j3
 x_k2_l1_i3_j4
 x_k2_l1_i3_j5
 x_k2_l1_i4_j0
 x_k2_l1_i4_j1
 x_k2_l1_i4_j2
 x_k2_l1_i4_j3
 x_k2_l1_i4_j4
 x_k2_l1_i4_j5
 x_k2_l1_i5_j0
 x_k2_l1_i5_j1
 x_k2_l1_i5_j2
 x_k2_l1_i5_j3
 x_k2_l1_i5_j4
 x_k2_l1_i5_j5
 x_k2_l2_i0_j0
 x_k2_l2_i0_j1
 x_k2_l2_i0_j2
 x_k2_l2_i0_j3
 x_k2_l2_i0_j4
 x_k2_l2_i0_j5
 x_k2_l2_i1_j0
 x_k2_l2_i1_j1
 x_k2_l2_i1_j2
 x_k2_l2_i1_j3
 x_k2_l2_i1_j4
 x_k2_l2_i1_j5
 x_k2_l2_i2_j0
 x_k2_l2_i2_j1
 x_k2_l2_i2_j2
 x_k2_l2_i2_j3
 x_k2_l2_i2_j4
 x_k2_l2_i2_j5
 x_k2_l2_i3_j0
 x_k2_l2_i3_j1
 x_k2_l2_i3_j2
 x_k2_l2_i3_j3
 x_k2_l2_i3_j4
 x_k2_l2_i3_j5
 x_k2_l2_i4_j0
 x_k2_l2_i4_j1
 x_k2_l2_i4_j2
 x_k2_l2_i4_j3
 x_k2_l2_i4_j4
 x_k2_l2_i4_j5
 x_k2_l2_i5_j0
 x_k2_l2_i5_j1
 x_k2_l2_i5_j2
 x_k2_l2_i5_j3
 x_k2_l2_i5_j4
 x_k2_l2_i5_j5
 x_k3_l0_i0_j0
 x_k3_l0_i0_j1
 x_k3_l0_i0_j2
 x_k3_l0_i0_j3
 x_k3_l0_i0_j4
 x_k3_l0_i0_j5
 x_k3_l0_i1_j0
 x_k3_l0_i1_j1
 x_k3_l0_i1_j2
 x_k3_l0_i1_j3
 x_k3_l0_i1_j4
 x_k3_l0_i1_j5
 x_k3_l0_i2_j0
 x_k3_l0_i2_j1
 x_k3_l0_i2_j2
 x_k3_l0_i2_j3
 x_k3_l0_i2_j4
 x_k3_l0_i2_j5
 x_k3_l0_i3_j0
 x_k3_l0_i3_j1
 x_k3_l0_i3_j2
 x_k3_l0_i3_j3
 x_k3_l0_i3_j4
 x_k3_l0_i3_j5
 x_k3_l0_i4_j0
 x_k3_l0_i4_j1
 x_k3_l0_i4_j2
 x_k3_l0_i4_j3
 x_k3_l0_i4_j4
 x_k3_l0_i4_j5
 x_k3_l0_i5_j0
 x_k3_l0_i5_j1
 x_k3_l0_i5_j2
 x_k3_l0_i5_j3
 x_k3_l0_i5_j4
 x_k3_l0_i5_j5
 x_k3_l1_i0_j0
 x_k3_l1_i0_j1
 x_k3_l1_i0_j2
 x_k3_l1_i0_j3
 x_k3_l1_i0_j4
 x_k3_l1_i0_j5
 x_k3_l1_i1_j0
 x_k3_l1_i1_j1
 x_k3_l1_i1_j2
 x_k3_l1_i1_j3
 x_k3_l1_i1_j4
 x_k3_l1_i1_j5
 x_k3_l1_i2_j0
 x_k3_l1_i2_j1
 x_k3_l1_i2_j2
 x_k3_l1_i2_j3
 x_k3_l1_i2_j4
 x_k3_l1_i2_j5
 x_k3_l1_i3_j0
 x_k3_l1_i3_j1
 x_k3_l1_i3_j2
 x_k3_l1_i3_j3
 x_k3_l1_i3_j4
 x_k3_l1_i3_j5
 x_k3_l1_i4_j0
 x_k3_l1_i4_j1
 x_k3_l1_i4_j2
 x_k3_l1_i4_j3
 x_k3_l1_i4_j4
 x_k3_l1_i4_j5
 x_k3_l1_i5_j0
 x_k3_l1_i5_j1
 x_k3_l1_i5_j2
 x_k3_l1_i5_j3
 x_k3_l1_i5_j4
 x_k3_l1_i5_j5
 x_k3_l2_i0_j0
 x_k3_l2_i0_j1
 x_k3_l2_i0_j2
 x_k3_l2_i0_j3
 x_k3_l2_i0_j4
 x_k3_l2_i0_j5
 x_k3_l2_i1_j0
 x_k3_l2_i1_j1
 x_k3_l2_i1_j2
 x_k3_l2_i1_j3
 x_k3_l2_i1_j4
 x_k3_l2_i1_j5
 x_k3_l2_i2_j0
 x_k3_l2_i2_j1
 x_k3_l2_i2_j2
 x_k3_l2_i2_j3
 x_k3_l2_i2_j4
 x_k3_l2_i2_j5
 x_k3_l2_i3_j0
 x_k3_l2_i3_j1
 x_k3_l2_i3_j2
 x_k3_l2_i3_j3
 x_k3_l2_i3_j4
 x_k3_l2_i3_j5
 x_k3_l2_i4_j0
 x_k3_l2_i4_j1
 x_k3_l2_i4_j2
 x_k3_l2_i4_j3
 x_k3_l2_i4_j4
 x_k3_l2_i4_j5
 x_k3_l2_i5_j0
 x_k3_l2_i5_j1
 x_k3_l2_i5_j2
 x_k3_l2_i5_j3
 x_k3_l2_i5_j4
 x_k3_l2_i5_j5
 xp_k1_i1
 xp_k1_i2
 xp_k1_i3
 xp_k1_i4
 xp_k1_i5
 xp_k2_i1
 xp_k2_i2
 xp_k2_i3
 xp_k2_i4
 xp_k2_i5
 xp_k3_i1
 xp_k3_i2
 xp_k3_i3
 xp_k3_i4
 xp_k3_i5
 z1_i1
 z2_i1
 z3_i1
 or_i1
 z1_i2
 z2_i2
 z3_i2
 or_i2
 z1_i3
 z2_i3
 z3_i3
 or_i3
 z1_i4
 z2_i4
 z3_i4
 or_i4
 z1_i5
 z2_i5
 z3_i5
 or_i5
End
