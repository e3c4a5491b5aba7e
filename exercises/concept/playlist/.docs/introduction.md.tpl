# Introduction

%{concept:immutability}
