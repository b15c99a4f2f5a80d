# The 45 instances of the 2021 International Timetabling Competition.
version: 1
instances: ["../../shared/data/itc2021/instances/ITC2021_{Early,Middle,Late}_*.xml"]
bestKnown: ../../shared/data/itc2021/best-known.csv
seeds: [1]
time: 60
threads: 2
