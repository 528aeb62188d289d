"""The gradebook page, on which an instructor sees the attempts of many trainees."""
