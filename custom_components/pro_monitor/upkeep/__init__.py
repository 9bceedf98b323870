"""What is done for a monitor unasked: its polls, its clock, its absences and its port."""
